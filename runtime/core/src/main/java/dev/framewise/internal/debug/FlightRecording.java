package dev.framewise.internal.debug;

import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Tracer;
import dev.framewise.internal.plan.Slot;
import java.util.List;
import jdk.jfr.Category;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import jdk.jfr.Threshold;
import org.jspecify.annotations.Nullable;

/** Records one frame, and its slow methods, in JDK Flight Recorder. It records no values. */
public final class FlightRecording implements Tracer {
  @Name("dev.framewise.Frame")
  @Label("Frame")
  @Category("Framewise")
  @StackTrace(false)
  static final class FrameEvent extends Event {
    long frame;
    int passes;
  }

  @Name("dev.framewise.Method")
  @Label("Slow Method")
  @Category("Framewise")
  @StackTrace(false)
  @Threshold("1 ms")
  static final class MethodEvent extends Event implements Span {
    String method = "";
    String cause = "";
    private transient @Nullable Span text;

    @Override
    public void stop() {
      end();
      if (text != null) {
        text.stop();
      }
    }

    @Override
    public void report(Mount mount, String method, String cause) {
      this.method = method;
      // The text trace may have put values in the cause.
      this.cause = text == null ? cause : "";
      commit();
      if (text != null) {
        text.report(mount, method, cause);
      }
    }
  }

  /** Apart from {@link FlightRecording}, whose verification would load the module's classes. */
  public static final class Switch {
    private static final boolean PRESENT = ModuleLayer.boot().findModule("jdk.jfr").isPresent();

    private Switch() {}

    /** Whether a recording wants these events. */
    public static boolean isOn() {
      return PRESENT && FlightRecorder.isInitialized() && (FRAMES.isEnabled() || wantsMethods());
    }
  }

  /** Never committed: they say whether their kinds are enabled, without allocating. */
  private static final Event FRAMES = new FrameEvent();

  private static final Event METHODS = new MethodEvent();

  private final Services services;
  private final @Nullable Trace text;
  private final FrameEvent frame = new FrameEvent();

  public FlightRecording(Services services, @Nullable Trace text) {
    this.services = services;
    this.text = text;
    services.calls().traceWith(wantsMethods() ? this : text);
    frame.begin();
  }

  private static boolean wantsMethods() {
    return METHODS.isEnabled();
  }

  public void end() {
    services.calls().traceWith(text);
    frame.frame = services.loop().frameNumber();
    frame.passes = services.runs().passes();
    frame.commit();
  }

  @Override
  public Span begin() {
    MethodEvent event = new MethodEvent();
    event.text = text == null ? null : text.begin();
    event.begin();
    return event;
  }

  @Override
  public String causeOf(Mount mount, List<Slot> paths) {
    return text == null
        ? Trace.causeOf(services.log(), mount, paths, false)
        : text.causeOf(mount, paths);
  }
}
