package dev.framewise.internal.history;

import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.value.DocumentState;
import dev.framewise.internal.value.DocumentState.Spot;
import dev.framewise.internal.value.Turnover;
import dev.framewise.internal.value.ValuePolicy;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a timeline which writes load its document, and so are no edits: those of a part's mount
 * hook, of {@code initial} handlers, a task's result, and what handlers derive from one of these in
 * the same frame.
 *
 * <p>Each of those runs in a span, with a state on either side. A field that the span wrote, that
 * is of a model which it may load, and that held no edit, gets its new value throughout the
 * history. Any other is left to be a step.
 */
final class Loading implements Follower {
  private static final class Span {
    DocumentState before;

    /** The one member that is read to see what it has written; null if all are. */
    final @Nullable Member only;

    /** The models that it may load, unless it may load all. */
    final BitSet models = new BitSet();

    boolean loadsAll;

    /** Whether it stays open for parents' handlers, which come after those of the document. */
    boolean awaitsParents;

    Span(DocumentState before, @Nullable Member only) {
      this.before = before;
      this.only = only;
    }
  }

  /** A value that was loaded, and the serial of the first state that had it. */
  private record Load(@Nullable Object kept, long serial) {}

  private final Timeline timeline;
  private final Document document;
  private final Schedule schedule;
  private @Nullable Span span;

  /** The last load of each field, by model and field. */
  private final Map<Integer, Map<Integer, Load>> loads = new HashMap<>();

  /** The document as this frame last loaded it, and in which models, until handlers have heard. */
  private @Nullable DocumentState unheard;

  private final BitSet unheardModels = new BitSet();

  /** The document before a task's result that is overwriting an edit. */
  private @Nullable DocumentState overwritten;

  /** The objects that the history has edits of, and the pass that found them; else -1. */
  private final Set<Object> edited = Collections.newSetFromMap(new IdentityHashMap<>(2));

  private long editedIn = -1;

  /** The last pass that had a member, and how many of its members' handlers are yet to run. */
  private long pass;

  private int waiting;

  Loading(Timeline timeline) {
    this.timeline = timeline;
    this.document = timeline.document;
    this.schedule = document.services.schedule();
  }

  /** For a history that is started by a handler of its object's first pass. */
  void joinPass() {
    if (document.root.mount().has(Reason.FIRST_PASS)) {
      loadFirstPass(document.root, document::read);
    }
  }

  /** Such a part was in a state before it was mounted, so its hook would make a step of its own. */
  @Override
  public void mounting(Member member) {
    if (span == null && !member.mount().plan.hooks.isEmpty()) {
      if (schedule.isInPass()) {
        span = new Span(document.read(), null);
        schedule.afterScan.add(this::end);
      } else {
        span = new Span(document.read(member), member);
      }
    }
    if (span != null) {
      span.models.set(member.id);
    }
  }

  @Override
  public void started(Member member) {
    if (span != null && span.only == member) {
      end();
    }
  }

  @Override
  public void captured(Member member) {
    if (pass != schedule.pass() || waiting == 0) {
      pass = schedule.pass();
      waiting = 0;
      hearLoads();
    }
    waiting++;
    if (member.mount().has(Reason.FIRST_PASS)) {
      loadFirstPass(member, document::swept);
    }
  }

  /** Opens a span for handlers that have nothing to answer but what was loaded. */
  private void hearLoads() {
    DocumentState loaded = unheard;
    unheard = null;
    if (loaded != null && span == null && !loaded.differs(document.swept())) {
      Span opened = openForPass(loaded);
      opened.models.or(unheardModels);
      opened.loadsAll = timeline.hasRecorded(loaded);
    }
    unheardModels.clear();
  }

  private void loadFirstPass(Member member, Supplier<DocumentState> reader) {
    // A parent in the document has been asked itself, and speaks for what comes with it.
    boolean byParents = false;
    for (Mount up = member == document.root ? member.mount().parent() : null;
        up != null && up.has(Reason.FIRST_PASS);
        up = up.parent()) {
      byParents |= up.plan.hasInitial;
    }
    if (span == null && (byParents || member.mount().plan.hasInitial)) {
      openForPass(reader.get());
    }
    Span open = span;
    if (open == null || open.before.find(member.id) == null) {
      return;
    }
    open.awaitsParents |= byParents;
    open.loadsAll |= member == document.root && timeline.isUnedited(open.before);
    if (!open.loadsAll
        && IntStream.range(0, member.layout.slots.size())
            .noneMatch(field -> timeline.holdsEdit(new Spot(member.id, field), open.before))) {
      open.models.set(member.id);
    }
  }

  private Span openForPass(DocumentState present) {
    Span opened = new Span(present, null);
    span = opened;
    schedule.passEnd.add(this::end);
    return opened;
  }

  @Override
  public void notified(Member member) {
    waiting = Math.max(0, waiting - 1);
    if (waiting == 0 && span != null && !span.awaitsParents) {
      end();
    }
  }

  @Override
  public void delivering(Member member, Spot spot) {
    end();
    DocumentState present = document.read(member);
    if (present.find(member.id) == null) {
      return;
    } else if (timeline.holdsEdit(spot, present)) {
      overwritten = document.read();
    } else {
      span = new Span(present, member);
      span.models.set(member.id);
    }
  }

  @Override
  public void delivered(Member member) {
    DocumentState edited = overwritten;
    overwritten = null;
    if (edited != null && edited.differs(document.read(member))) {
      timeline.separateStep(edited);
    }
    end();
  }

  /** Loads what the open span has written so far: code within it may ask about the history. */
  void settle() {
    Span open = span;
    if (open == null) {
      return;
    }
    DocumentState start = open.before;
    DocumentState present = open.only == null ? document.read() : document.read(open.only);
    open.before = present;
    Map<Spot, @Nullable Object> values = new HashMap<>();
    start
        .differing(present)
        .filter(spot -> open.loadsAll || open.models.get(spot.model()))
        .filter(spot -> !timeline.holdsEdit(spot, start))
        .filter(spot -> !sharesEdit(present.get(spot.model()).kept(spot.field()), start))
        .forEach(spot -> values.put(spot, present.get(spot.model()).kept(spot.field())));
    if (!values.isEmpty()) {
      timeline.load(values, present);
      values.forEach((spot, kept) -> remember(spot, new Load(kept, present.serial)));
      unheard = present;
      document.awaitFrameEnd();
    }
  }

  /**
   * Whether a value holds an object that was edited through another field. Put into the earlier
   * steps, it would give that object two states at once.
   */
  private boolean sharesEdit(@Nullable Object kept, DocumentState start) {
    if (!ValuePolicy.isRecord(kept)) {
      return false;
    } else if (editedIn != schedule.pass()) {
      editedIn = schedule.pass();
      edited.clear();
      timeline.states().forEach(state -> state.addEditedObjects(start, edited));
      document.awaitFrameEnd();
    }
    return Turnover.holdsAny(kept, edited);
  }

  private void remember(Spot spot, Load load) {
    loads.computeIfAbsent(spot.model(), model -> new HashMap<>(2)).put(spot.field(), load);
    unheardModels.set(spot.model());
  }

  /** Returns the values that have been loaded since a state was made. */
  Map<Spot, @Nullable Object> since(DocumentState state) {
    Map<Spot, @Nullable Object> values = new HashMap<>();
    loads.forEach(
        (model, fields) ->
            fields.forEach(
                (field, load) -> {
                  if (load.serial > state.serial) {
                    values.put(new Spot(model, field), load.kept);
                  }
                }));
    return values;
  }

  @Override
  public void left(Member member) {
    loads.remove(member.id);
  }

  void end() {
    settle();
    span = null;
  }

  void endFrame() {
    end();
    if (editedIn >= 0) {
      edited.clear();
      editedIn = -1;
    }
    unheard = null;
    unheardModels.clear();
  }
}
