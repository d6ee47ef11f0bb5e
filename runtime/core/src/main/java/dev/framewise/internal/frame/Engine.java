package dev.framewise.internal.frame;

import dev.framewise.internal.debug.Flight;
import dev.framewise.internal.debug.Trace;
import dev.framewise.internal.debug.Verifier;
import dev.framewise.internal.declare.MethodDeclaration.Role;
import dev.framewise.internal.effect.Debounce;
import dev.framewise.internal.effect.Receiver;
import dev.framewise.internal.effect.TaskRunner;
import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.Facades;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.graph.Order;
import dev.framewise.internal.link.Method;
import dev.framewise.internal.loop.Frames;
import dev.framewise.internal.loop.Loop;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the passes of a loop's frames: receive, mount, capture, render, notify. */
public final class Engine extends Graph implements Frames {
  private static final int MAX_PASSES = 10_000;

  private final RunLimit limit;
  private final Derived derived = new Derived(this);
  private final HeldBack heldBack = new HeldBack(this);
  private final Sweep sweep = new Sweep(this, derived);
  private final Notifier notifier;

  private final boolean verify;
  private final @Nullable Trace textTrace;

  /** The passes of this frame, with the repeats of the mounting step. */
  private int passes;

  private int receivingPasses;
  private long firstPass;

  public Engine(
      Loop loop, Facades facades, int runLimit, boolean verify, @Nullable Consumer<String> trace) {
    super(loop, facades);
    this.limit = new RunLimit(this, runLimit);
    this.notifier = new Notifier(this, limit);

    this.verify = verify;
    this.textTrace =
        trace == null && System.getProperty("framewise.trace") == null
            ? null
            : new Trace(this, trace);
    tracer = textTrace;
    busy = verify;
  }

  @Override
  public void runPasses() {
    if (Flight.Switch.isOn()) {
      recordFrame();
    } else {
      frame();
    }
  }

  private void recordFrame() {
    Flight flight = new Flight(this, textTrace);
    tracer = Flight.wantsMethods() ? flight : textTrace;
    frame();
    tracer = textTrace;
    flight.frameEnded(passes);
  }

  private void frame() {
    passes = 0;
    firstPass = pass;
    if (busy) {
      if (structure.mounter.isMounting()) {
        return; // A dialog in a mount hook pauses frames, as one in a handler does.
      }
      nextFrame.run();
    }
    while (runPass() || (busy && whenQuiet.run())) {
      if (passes >= MAX_PASSES) {
        limit.outOfPasses();
        break;
      }
    }
    log.clear();
    limit.endFrame();
    if (busy) {
      endFrame();
    }
  }

  /** Runs a pass, and says whether there may be work for another. */
  private boolean runPass() {
    passes++;
    again = false;
    inPass = true;
    if (busy) {
      receive();
      mount();
    }
    sweep.scan();
    if (busy || !log.isEmpty()) {
      tell();
    }
    inPass = false;
    pass++;
    return again;
  }

  private void tell() {
    sweep.follow();
    heldBack.release();
    sweep.finish();
    if (listed.size != 0) {
      notifier.run(true);
      again = true;
    }
    if (busy) {
      passEnd.run();
      again |= mayReceive() || !nextPass.isEmpty() || !lifecycle.isIdle() || structure.isDue();
    }
  }

  @Override
  protected void hearOut(List<Mount> leaving) {
    if (!closing
        && leaving.stream()
            .noneMatch(mount -> mount.plan.handlers.length > 0 || mount.attachments().length > 0)) {
      return;
    }
    int flushes = 0;
    for (int round = 0; round < MAX_PASSES; round++) {
      if (!runLastPass(leaving)
          && !payOwed(leaving, Receiver.class)
          && !(closing && flushes++ < limit.passes && loop.flushTimed())
          && !payOwed(leaving, Debounce.class)) {
        return;
      }
    }
    limit.outOfPasses();
  }

  /** A pass that tells only the leaving objects. Says whether any of them had changed. */
  private boolean runLastPass(List<Mount> leaving) {
    leaving.forEach(this::touch);
    sweep.scan();
    sweep.follow();
    heldBack.takeStaying();
    sweep.finish();
    boolean changed =
        leaving.stream().anyMatch(mount -> mount.entries != 0 || mount.is(Mount.CHANGED));
    notifier.run(false);
    if (closing) {
      passEnd.run();
    }
    return changed;
  }

  private static boolean payOwed(List<Mount> mounts, Class<? extends Attachment> kind) {
    boolean paid = false;
    for (Mount mount : mounts) {
      for (Attachment attachment : mount.attached()) {
        paid |= kind.isInstance(attachment) && attachment.payOwed();
      }
    }
    return paid;
  }

  /** Whether a capture has nothing to look at but what the scan finds. */
  private boolean isCapturePlain() {
    return mounts.examined.next(0) < 0 && watches.isEmpty() && !structure.isPolling();
  }

  private boolean mayReceive() {
    return !inbox.isEmpty() && receivingPasses < limit.passes;
  }

  private void receive() {
    if (mayReceive() && inbox.run() && again) {
      receivingPasses++;
    }
  }

  private void mount() {
    nextPass.run();
    for (; passes < MAX_PASSES; passes++) {
      if (!structure.update()) {
        if (lifecycle.isIdle()) {
          return;
        }
        lifecycle.update();
      }
    }
    // Even a graph that never settles shows what it has.
    lifecycle.update();
    again = true;
  }

  private void endFrame() {
    receivingPasses = 0;
    if (verify && passes < MAX_PASSES) {
      Verifier.check(this);
    }
    while (!frameEnd.isEmpty()) {
      frameEnd.run();
    }
    // A frame that ran out of passes has asked for the next, or may not.
    if (passes < MAX_PASSES && !(inbox.isEmpty() && whenQuiet.isEmpty())) {
      loop.requestFrame();
    }
    compact();
    busy =
        verify
            || !(inbox.isEmpty() && nextFrame.isEmpty() && nextPass.isEmpty())
            || !(whenQuiet.isEmpty() && lifecycle.isIdle() && isCapturePlain())
            || structure.isDue();
  }

  /** Once most objects have gone, so does the working memory that passes over them needed. */
  private void compact() {
    if (mounts.compact()) {
      order = new Order(mounts);
      listed.shrink();
      log.shrink();
      structure.shrink();
      sweep.shrink();
      limit.shrink();
    }
  }

  @Override
  public void unmountAll() {
    inPass = true;
    lifecycle.unmountAll();
    inPass = false;
    limit.endFrame();
    // What waits there belongs to mounts that are gone, and only lets go of them now.
    inbox.run();
    nextFrame.run();
    whenQuiet.run();
    frameEnd.run();
    compact();
  }

  @Override
  protected void start(Mount mount) {
    derived.takeFirstSnapshot(mount);

    for (Method handler : mount.plan.handlers) {
      if (handler.debounced) {
        new Debounce(this, mount, handler).attach(mount);
      }
    }
    for (Method task : mount.plan.methods(Role.TASK)) {
      new TaskRunner(this, mount, task).attach(mount);
    }

    for (Method receiver : mount.plan.methods(Role.ON_RECEIVE)) {
      new Receiver(this, mount, receiver).attach(mount);
    }
    mount.flags |= Mount.STARTED;
    for (Attachment attachment : mount.attached()) {
      attachment.started();
    }
  }

  @Override
  public int runLimit() {
    return limit.passes;
  }

  @Override
  public int passOfFrame() {
    return inPass ? (int) (pass - firstPass) + 1 : 0;
  }

  @Override
  public void stopped(@Nullable Mount mount, String member, String what) {
    limit.stopped(mount, member, what + " tried to update multiple times per frame");
  }

  @Override
  public boolean sweeps() {
    return mounts.swept.next(0) >= 0;
  }

  @Override
  public void runOwedCalls() {
    payOwed(mounts.all(), Debounce.class);
  }
}
