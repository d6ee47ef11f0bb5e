package dev.framewise.internal.history;

import static dev.framewise.internal.value.DocumentState.ROOT;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.value.DocumentRestorer;
import dev.framewise.internal.value.DocumentState;
import dev.framewise.internal.value.ModelRecord;
import dev.framewise.internal.value.ModelType;
import dev.framewise.internal.value.ModelView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes states into a document, and tells the models that this changes. For the loop only. */
public final class Restore implements ModelType.Access {
  private final Document document;
  private final Services services;

  Restore(Document document) {
    this.document = document;
    this.services = document.services;
  }

  /** Throws unless a snapshot of the model's class can be restored onto it. For any thread. */
  public static void requireFit(ModelView snapshot, Object model) {
    if (snapshot.own().model() != model && snapshot.holdsModels()) {
      throw new IllegalArgumentException(
          "This snapshot holds the models of another "
              + Plan.nameOf(model.getClass())
              + ", and fits only the object that it was taken from");
    }
  }

  /** Writes all of a snapshot that differs, or else throws and writes nothing. */
  public static void snapshot(Services services, Mount mount, ModelView snapshot) {
    Document document = Document.of(services, mount);
    DocumentState present = document.read();
    new Restore(document).goTo(document.adopt(snapshot), present);
  }

  /** Returns the state that results. That may have kept a key, or have taken copies. */
  DocumentState goTo(DocumentState target, DocumentState present) {
    Object model = document.root.model;
    if (target.get(ROOT).model() == model) {
      write(target, target.ids(), present);
    } else {
      ModelView foreign = new ModelView(target, ROOT, view -> view);
      requireFit(foreign, model);
      foreign.copyInto(model, this);
    }
    DocumentState restored = document.read();
    announce(present, restored);
    return restored;
  }

  void write(DocumentState target, IntStream models, DocumentState present) {
    new DocumentRestorer(present, document.departures).restore(target, models, this);
  }

  private void announce(DocumentState before, DocumentState after) {
    ArrayDeque<Member> changed = new ArrayDeque<>(List.of(document.root));
    List<Member> unmounted = new ArrayList<>();
    for (int id : after.replacedIn(before).toArray()) {
      ModelRecord record = after.find(id);
      Member member = record == null ? null : document.member(record.model());
      if (record != null && member != null && differs(record, before.find(id))) {
        (member.mount().isStaying() ? changed : unmounted).add(member);
      }
    }
    // A part's change is one of its holders too.
    BitSet told = new BitSet();
    for (Member member = changed.poll(); member != null; member = changed.poll()) {
      if (!told.get(member.id)) {
        told.set(member.id);
        tell(member.mount());
        for (Edge edge = member.mount().firstEdge(); edge != null; edge = edge.next()) {
          Member holder = edge.field == null ? null : document.member(edge.holder.model);
          if (holder != null) {
            changed.add(holder);
          }
        }
      }
    }
    if (document.root.layout.type.holdsParts && document.root.mount().isMounted()) {
      Revival.await(document, unmounted);
    }
  }

  private static boolean differs(ModelRecord record, @Nullable ModelRecord earlier) {
    return earlier == null
        || IntStream.range(0, record.type.fields.size()).anyMatch(i -> !record.agrees(earlier, i));
  }

  void tell(Mount mount) {
    services.schedule().includeInNextPass(mount, Reason.RESTORED);
    mount.forEachAttachment(Attachment::restored);
  }

  private Mount mountOf(Object model) {
    Member member = document.member(model);
    return member != null ? member.mount() : new Mount(model);
  }

  @Override
  public @Nullable Object read(Object model, int field) throws Throwable {
    return services.reader().raw(mountOf(model), Layout.of(model).slots.get(field));
  }

  @Override
  public void write(Object model, int field, @Nullable Object value) throws Throwable {
    mountOf(model).write(Layout.of(model).slots.get(field), value);
  }
}
