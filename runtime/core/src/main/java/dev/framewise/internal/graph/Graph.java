package dev.framewise.internal.graph;

import dev.framewise.internal.link.Method;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.value.Oversight;
import dev.framewise.spi.Arguments;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of one loop that all steps of a pass share, and the ways to ask for their attention.
 * Only the loop's thread touches it.
 */
public abstract class Graph {
  /** Something that every capture polls. */
  public static final class Watch extends Roster.Member {
    public final Runnable poll;

    public Watch(Runnable poll) {
      this.poll = poll;
    }
  }

  public final Loop loop;
  public final Facades facades;
  public final Mounts mounts = new Mounts();
  public final Reader reader = new Reader(this);
  public final ChangeLog log = new ChangeLog(this);
  public Order order = new Order(mounts);
  public final Holds holds = new Holds(this);
  public final Structure structure = new Structure(this);
  public final Lifecycle lifecycle = new Lifecycle(this);
  final Tree tree = new Tree(this);
  final Environment environment = new Environment(this);

  /** The loop as a scope. */
  public final Lifetime root = new Lifetime(this, null);

  /** Stands in for the lifetime of every observer that has closed. */
  public final Lifetime ended = Lifetime.closed(this);

  /** Stands in for the lifetime of every observer that holds nothing and owns nothing yet. */
  public final Lifetime borrowed = new Lifetime(this, null);

  /** The mounts that the pass will render and notify, in the order in which it found them. */
  public final IntList listed = new IntList();

  /** The listeners of plain code, which every pass polls. */
  public final Roster<Watch> watches = new Roster<>(new Watch[2]);

  /** Stream values that wait for the next pass. */
  public final Agenda inbox = new Agenda(this);

  /** Listeners that belong to no object, and so end the pass. */
  public final Agenda passEnd = new Agenda(this);

  /** Work for the start of the next frame, and for the start of the next pass's mounting step. */
  public final Agenda nextFrame = new Agenda(this);

  public final Agenda nextPass = new Agenda(this);

  /** Work for when passes find nothing more; passes go on after it. */
  public final Agenda whenQuiet = new Agenda(this);

  /** Work for after the frame's last pass. */
  public final Agenda frameEnd = new Agenda(this);

  /**
   * False only if no step but capture, render and notify has anything to do, so that a frame of
   * plain models tests one field for all the features that it does not use.
   */
  public boolean busy;

  /** Whether users' code has run that the pass's list does not account for. */
  public boolean again;

  /** Numbers the passes of all frames, from 1; between two passes it is that of the next. */
  public long pass = 1;

  public boolean inPass;

  /** Numbers the captures, of which a pass has several if objects leave in it. */
  public long capture = 1;

  /** The pass before which a task last wrote its result. */
  public long deliveredIn;

  /** Whether the loop has begun to unmount everything. */
  public boolean closing;

  public @Nullable Tracer tracer;

  private final Set<Object> failedValues = new HashSet<>();

  /** The members and classes that have been reported as not tracked, by their names. */
  private final Set<List<String>> overlooked = new HashSet<>();

  @SuppressWarnings("this-escape") // the parts only keep the reference
  protected Graph(Loop loop, Facades facades) {
    this.loop = loop;
    this.facades = facades;
  }

  /** Takes a new mount's first snapshot, and gives it its tasks and subscriptions. */
  protected abstract void start(Mount mount);

  /** Tells objects that are leaving, children first, all that they are owed. */
  protected abstract void hearOut(List<Mount> leaving);

  /** The number of passes in a frame in which a change handler may run. */
  public abstract int runLimit();

  /** The number of this pass within its frame, from 1; 0 outside a pass. */
  public abstract int passOfFrame();

  /** Notes that the run limit has stopped something, for the frame's report. */
  public abstract void stopped(@Nullable Mount mount, String member, String what);

  /** Puts a mount on the list of the pass that is capturing. */
  public final void list(Mount mount) {
    if (!mount.is(Mount.LISTED)) {
      mount.flags |= Mount.LISTED;
      listed.add(mount.id);
    }
  }

  /** Has the mount listed in the next frame, which the report of the run limit asks for. */
  public final void putOff(Mount mount) {
    nextFrame.add(() -> enlist(mount, 0));
  }

  /** Has the mount checked by the next mounting step and capture. */
  public final void touch(Mount mount) {
    int flags = mount.flags;
    if ((flags & (Mount.SWEPT | Mount.DEAD)) == 0) {
      mounts.touch(mount.id);
      touchFully(mount);
    }
  }

  private void touchFully(Mount mount) {
    if (mount.is(Mount.STRUCTURAL)) {
      mounts.dirtyStructure.add(mount.id);
      busy = true;
    }
    if (mount.plan.hasPaths) {
      mounts.examined.add(mount.id);
      busy = true;
    }
  }

  /** Has the mount listed by the next capture, changed or not, with those requests. */
  public final void enlist(Mount mount, int requests) {
    if (!mount.is(Mount.DEAD)) {
      mount.flags |= Mount.ENLISTED | requests;
      mounts.examined.add(mount.id);
      busy = true;
      touch(mount);
      again = true;
    }
  }

  /** Calls a method, contains its failure, and has its object checked. False if it threw. */
  public final boolean call(Mount mount, Method method, Arguments arguments, String cause) {
    touch(mount); // Also before, for a method that fills a child field and observes the child.
    Tracer.Span span = tracer == null ? null : tracer.begin();
    boolean returned = false;
    try {
      mount.shadow(method.part).call(method.number, arguments);
      returned = true;
    } catch (Throwable failure) {
      report(failure, mount.model, method.name);
    }
    if (span != null) {
      span.stop();
      span.report(mount, method.label(), cause);
    }
    touch(mount);
    again = true;
    return returned;
  }

  public final void report(Throwable cause, @Nullable Object model, String member) {
    loop.report(cause, model, member);
    again = true;
  }

  /** Reports a value that can't be read, copied or compared, once in a frame. */
  public final void valueFailed(Throwable cause, Mount mount, Slot slot) {
    // A leaving object's data may be gone, which matters only if a save depends on it.
    boolean expected = mount.is(Mount.DOOMED) && slot.store >= 0 && !mount.plan.hasDebounced;
    if (!expected && firstFailure(List.of(mount, slot))) {
      report(cause, mount.model, slot.name);
    }
  }

  /** Takes the news that a field's kept form has been replaced, with equal contents or not. */
  public final void kept(Mount mount, Slot field, @Nullable Object earlier, @Nullable Object next) {
    for (Attachment attachment : mount.attachments()) {
      if (attachment != null) {
        attachment.kept(field, earlier, next);
      }
    }
    List<Oversight> oversights = field.policy.oversights(next);
    for (int i = 0; i < oversights.size(); i++) {
      Oversight oversight = oversights.get(i);
      if (overlooked.add(List.of(field.owner.getName(), field.name, oversight.type().getName()))) {
        report(oversight.failure(field.label()), mount.model, field.name);
      }
    }
  }

  /** Whether the value that {@code key} stands for has not yet failed in this frame. */
  public final boolean firstFailure(Object key) {
    if (failedValues.isEmpty()) {
      frameEnd.add(failedValues::clear);
    }
    return failedValues.add(key);
  }

  /** Throws unless a caller may be given an answer from the models. */
  public final void checkRead() {
    if (!loop.isLoopThread()) {
      throw new IllegalStateException(
          "Models can be read only on their loop's thread, not on '"
              + Thread.currentThread().getName()
              + "'; use loop.call(() -> ...) to get the value as a future");
    }
  }
}
