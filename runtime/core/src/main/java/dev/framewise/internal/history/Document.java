package dev.framewise.internal.history;

import static dev.framewise.internal.value.DocumentState.ROOT;

import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.Departures;
import dev.framewise.internal.value.DocumentState;
import dev.framewise.internal.value.ModelIds;
import dev.framewise.internal.value.ModelRecord;
import dev.framewise.internal.value.ModelView;
import dev.framewise.spi.Access;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A mounted model with its parts at any depth, and their latest state, which snapshots, the history
 * and the diffs share. Frames say which members they have seen change, and only those are read
 * again; to count edits that no frame has seen, all are. For the loop only.
 */
public final class Document {
  final Services services;
  final Member root;
  final Departures departures = new Departures();

  private final IdentityHashMap<Object, Member> byModel = new IdentityHashMap<>(2);
  private final ModelIds ids = new ModelIds();
  private final List<Follower> followers = new CopyOnWriteArrayList<>();
  private final Set<Slot> reported = new HashSet<>();

  /** In the order of the last walk. */
  private List<Member> members;

  private final List<Member> stale = new ArrayList<>();
  private DocumentState state = DocumentState.empty();
  private int walks;
  private boolean awaitsFrameEnd;

  /** Whether its members ride on their mounts. That ends when the root is unmounted. */
  private boolean following;

  private Document(Services services, Mount mount) {
    this.services = services;
    root = new Member(this, ROOT, mount);
    members = List.of(root);
    byModel.put(root.model, root);
    DocumentState.Builder editor = state.new Builder();
    editor.set(ROOT, ModelRecord.blank(root.model, root.layout.type, true));
    state = editor.finish();
  }

  /** Returns the document whose root is that mount. A new one follows nothing yet. */
  static Document of(Services services, Mount mount) {
    return mount
        .attached(Member.class)
        .filter(member -> member.id == ROOT)
        .map(member -> member.document)
        .findFirst()
        .orElseGet(() -> new Document(services, mount));
  }

  /** Returns the state of a model and its parts now, or throws why it has none. */
  public static DocumentState snapshot(Services services, Mount mount) {
    return of(services, mount).snapshot();
  }

  DocumentState snapshot() {
    DocumentState now = read();
    for (Member member : members) {
      if (!member.layout.undecided.isEmpty()) {
        throw Layout.mustDecide(member.layout.undecided.get(0));
      } else if (member.failure != null) {
        throw Access.<RuntimeException>rethrow(member.failure);
      }
    }
    if (!now.get(ROOT).isFlat()) {
      follow(); // A restore must know which containers and parts have left since.
    }
    return now;
  }

  private void follow() {
    if (!following && root.mount().isMounted()) {
      following = true;
      members.forEach(Member::join);
      members.forEach(this::markStale);
    }
  }

  /** Adds a follower. One that is {@code first} hears before those that run users' code. */
  void add(Follower follower, boolean first) {
    followers.add(first ? 0 : followers.size(), follower);
    follow();
  }

  void remove(Follower follower) {
    followers.remove(follower);
  }

  <T extends Follower> @Nullable T follower(Class<T> type) {
    return followers.stream().filter(type::isInstance).map(type::cast).findFirst().orElse(null);
  }

  void tell(Consumer<Follower> news) {
    followers.forEach(news);
  }

  @Nullable Member member(Object model) {
    return byModel.get(model);
  }

  /** Returns the state now. While a capture polls, that costs only what has changed. */
  DocumentState present() {
    return following && services.schedule().isScanned() ? swept() : read();
  }

  /** Reads every member. */
  DocumentState read() {
    return update(members, false);
  }

  /** Reads one member, and leaves the others as they were last read. */
  DocumentState read(Member member) {
    return byModel.get(member.model) == member ? update(List.of(member), false) : state;
  }

  /** Returns the state, for a moment at which the frame has seen all that it can. */
  DocumentState swept() {
    if (!stale.isEmpty()) {
      List<Member> listed = List.copyOf(stale);
      stale.clear();
      listed.forEach(member -> member.isStale = false);
      update(listed.stream().filter(member -> member.walk == walks).toList(), true);
    }
    return state;
  }

  private DocumentState update(List<Member> some, boolean swept) {
    DocumentState.Builder editor = state.new Builder();
    boolean relinked = false;
    for (int i = 0; i < some.size(); i++) {
      relinked |= reread(some.get(i), editor, swept);
    }
    if (relinked) {
      walk(editor, swept);
    }
    state = editor.finish();
    return state;
  }

  /** Says whether the member may hold other parts than it did. */
  private boolean reread(Member member, DocumentState.Builder editor, boolean swept) {
    ModelRecord earlier = editor.get(member.id);
    ModelRecord record = member.read(earlier, swept);
    if (member.needsWatching()) {
      markStale(member);
    }
    if (record == earlier) {
      return false;
    }
    editor.set(member.id, record);
    for (int i = 0; i < record.type.fields.size(); i++) {
      if (record.type.fields.get(i).holdsParts() && !record.agrees(earlier, i)) {
        return true;
      }
    }
    return false;
  }

  /** Goes through the parts from the root, takes in the new ones, and lets the lost ones go. */
  private void walk(DocumentState.Builder editor, boolean swept) {
    List<Member> reached = new ArrayList<>(members.size() + 1);
    reached.add(root);
    root.walk = ++walks;
    for (int next = 0; next < reached.size(); next++) {
      Member holder = reached.get(next);
      for (int i = 0; holder.layout.type.holdsParts && i < holder.layout.slots.size(); i++) {
        for (Object model : editor.get(holder.id).partsIn(i)) {
          Member member = byModel.get(model);
          member = member != null ? member : admit(model, holder, editor, swept);
          if (member != null && member.walk != walks) {
            member.walk = walks;
            reached.add(member);
          }
        }
      }
    }
    members.stream().filter(member -> member.walk != walks).forEach(lost -> drop(lost, editor));
    members = reached;
  }

  private @Nullable Member admit(
      Object model, Member holder, DocumentState.Builder editor, boolean swept) {
    Mount mount = services.mounts().find(model);
    try {
      if (mount == null && Plan.isModel(model) && !services.ignored().test(model)) {
        mount = new Mount(model);
      }
    } catch (IllegalStateException noGeneratedCode) {
      holder.failure = noGeneratedCode;
    }
    if (mount == null) {
      return null;
    }
    Member member = new Member(this, ids.take(model), mount);
    byModel.put(model, member);
    editor.set(member.id, ModelRecord.blank(model, member.layout.type, false));
    reread(member, editor, swept);
    if (following) {
      member.join();
      member.layout.undecided.forEach(field -> reportUndecided(member, field));
    }
    return member;
  }

  private void reportUndecided(Member member, Slot field) {
    if (followers.stream().anyMatch(each -> !(each instanceof Revival)) && reported.add(field)) {
      // Later, as the handler of failures is users' code, and may ask for a snapshot.
      services
          .schedule()
          .frameEnd
          .add(() -> services.calls().report(Layout.mustDecide(field), member.mount(), field.name));
    }
  }

  private void drop(Member member, DocumentState.Builder editor) {
    editor.set(member.id, null);
    byModel.remove(member.model);
    ids.retire(member.model, member.id);
    member.leave();
    tell(follower -> follower.left(member));
  }

  /** Returns what a snapshot shows as a state with this document's ids. */
  DocumentState adopt(ModelView view) {
    if (view.id() == ROOT && view.state().numbering == state.numbering) {
      return view.state();
    }
    DocumentState.Builder editor = state.cleared().new Builder();
    for (int id : view.state().reachedFrom(view.id())) {
      ModelRecord record = view.state().get(id);
      editor.set(id == view.id() ? ROOT : idOf(record.model()), record);
    }
    return editor.finish();
  }

  private int idOf(Object model) {
    Member member = byModel.get(model);
    int id = member != null ? member.id : ids.take(model);
    if (member == null) {
      ids.retire(model, id);
    }
    return id;
  }

  void markStale(Member member) {
    if (following && !member.isStale) {
      member.isStale = true;
      stale.add(member);
      awaitFrameEnd();
    }
  }

  /** Has the followers told of the end of this frame, or else of the next. */
  void awaitFrameEnd() {
    if (following && !awaitsFrameEnd) {
      awaitsFrameEnd = true;
      services.schedule().frameEnd.add(this::frameEnded);
    }
  }

  private void frameEnded() {
    if (following) {
      DocumentState last = swept();
      tell(follower -> follower.frameEnded(last));
    }
    awaitsFrameEnd = false;
    if (!stale.isEmpty()) {
      services.schedule().nextFrame.add(this::awaitFrameEnd);
    }
  }

  void end() {
    DocumentState last = read();
    following = false;
    stale.clear();
    members.forEach(Member::leave);
    tell(follower -> follower.ended(last));
  }
}
