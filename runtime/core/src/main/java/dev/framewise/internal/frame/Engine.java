package dev.framewise.internal.frame;

import dev.framewise.internal.debug.FlightRecording;
import dev.framewise.internal.debug.Trace;
import dev.framewise.internal.debug.Verifier;
import dev.framewise.internal.effect.Debounce;
import dev.framewise.internal.effect.FinalStreams;
import dev.framewise.internal.history.Autosave;
import dev.framewise.internal.loop.Frames;
import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.mount.ApiAdapter;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.RunCounter;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.tree.MountStep;
import dev.framewise.internal.tree.TreeOrder;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs the passes of a loop's frames. The description of this package walks through one. */
public final class Engine implements Frames {
  public final Services services;
  public final FinalStreams streams;
  public final MountStep mountStep;

  private final Schedule schedule;
  private final RunCounter runs;
  private final TreeOrder order;
  private final CaptureStep captureStep;
  private final RenderStep renderStep;
  private final NotifyStep notifyStep;
  private final boolean verify;
  private final @Nullable Trace trace;
  private int receivingPasses;

  /** True between frames if the last one ran out of stack or memory in our own code. */
  private boolean inFrame;

  public Engine(
      Loop loop,
      ApiAdapter api,
      int runLimit,
      boolean verify,
      Predicate<Object> ignored,
      @Nullable Consumer<String> lines) {
    this.verify = verify;
    services = Services.of(loop, api, runLimit, verify, ignored);
    schedule = services.schedule();
    runs = services.runs();
    streams = new FinalStreams(services);
    order = new TreeOrder(services.mounts());
    services.mounts().onCompact(order::shrink);
    DueCalls calls = new DueCalls(services);
    captureStep = new CaptureStep(services, order);
    notifyStep = new NotifyStep(services, order, calls);
    mountStep =
        new MountStep(services, order, new Effects(services, streams, captureStep, notifyStep));
    renderStep = new RenderStep(services.mounts(), schedule, runs, order, mountStep, calls);
    trace =
        lines == null && System.getProperty("framewise.trace") == null
            ? null
            : new Trace(services, lines);
    services.calls().traceWith(trace);
  }

  @Override
  public void runPasses() {
    if (mountStep.isMounting()) {
      return; // A dialog in a mount hook pauses frames, as one in a handler does.
    }
    FlightRecording recording =
        FlightRecording.Switch.isOn() ? new FlightRecording(services, trace) : null;
    beginFrame();
    do {
      runPass();
    } while (needsAnotherPass());
    endFrame();
    if (recording != null) {
      recording.end();
    }
  }

  private void runPass() {
    beginPass();
    receive();
    mountStep.run();
    captureStep.run();
    renderStep.run();
    notifyStep.run();
    schedule.endPass();
  }

  private void beginPass() {
    schedule.beginPass();
    runs.countPass();
    runs.beginTelling();
  }

  private void receive() {
    if (mayReceive() && schedule.inbox.run() && schedule.isPassRequested()) {
      receivingPasses++;
    }
  }

  private boolean mayReceive() {
    return !schedule.inbox.isEmpty() && receivingPasses < runs.limit();
  }

  private boolean needsAnotherPass() {
    boolean needed =
        schedule.isPassRequested()
            || mayReceive()
            || schedule.hasMountingWork()
            || schedule.whenQuiet.run();
    if (needed && runs.isOutOfPasses()) {
      runs.reportOutOfPasses();
      return false;
    }
    return needed;
  }

  private void beginFrame() {
    if (inFrame || mountStep.isDamaged()) {
      recover();
    }
    inFrame = true;
    receivingPasses = 0;
    runs.beginFrame();
    schedule.beginFrame();
  }

  private void endFrame() {
    runs.endFrame();
    // A frame that ran out of passes has asked for the next, or may not.
    if (verify && !runs.isOutOfPasses()) {
      Verifier.check(services);
    }
    while (!schedule.frameEnd.isEmpty()) {
      schedule.frameEnd.run();
    }
    if (!(schedule.inbox.isEmpty() && schedule.whenQuiet.isEmpty()) && !runs.isOutOfPasses()) {
      services.loop().requestFrame();
    }
    services.mounts().compact();
    inFrame = false;
  }

  /** Drops the pass that was cut short, and has every object render and compute anew. */
  private void recover() {
    if (inFrame) {
      schedule.thisPass.clear();
      services.log().clear();
      captureStep.reset();
      order.shrink();
      for (Mount mount : services.mounts().all()) {
        mount.endPass();
        schedule.includeInNextPass(mount, Reason.INVALIDATED);
      }
    }
    if (mountStep.isDamaged()) {
      String message =
          "The loop ran out of stack or memory while objects were coming or going, so some may no longer be watched. Close it, and mount them in a new one";
      services.loop().report(new IllegalStateException(message), null, "frame");
    }
  }

  @Override
  public void unmountAll() {
    beginFrame();
    schedule.beginPass();
    mountStep.unmountAll();
    schedule.endPass();
    // What waits there belongs to mounts that are gone, and only lets go of them now.
    schedule.inbox.run();
    schedule.nextFrame.run();
    schedule.afterScan.run();
    schedule.whenQuiet.run();
    endFrame();
  }

  @Override
  public boolean sweeps() {
    return !services.sweep().isEmpty();
  }

  @Override
  public void runOwedCalls() {
    Effects.payOwed(services.mounts().all(), Debounce.class);
    Effects.payOwed(services.mounts().all(), Autosave.class);
    services.mounts().all().forEach(mount -> mount.forEachAttachment(Attachment::heardOut));
  }
}
