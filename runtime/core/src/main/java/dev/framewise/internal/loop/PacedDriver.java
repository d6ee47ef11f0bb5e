package dev.framewise.internal.loop;

/** A loop on the real clock, which runs frames when they are due but no faster than its limit. */
abstract class PacedDriver extends Loop {
  /**
   * The time between two frames of an idle loop with swept objects. It leaves a margin below the
   * promised 2 s, and above the quiet second after which Swing lets the JVM end.
   */
  static final long BEAT_NANOS = 1_750_000_000L;

  final Closer closer = new Closer(this);
  private final long origin = System.nanoTime();
  private final long interval;
  private volatile long earliestFrame;
  private volatile long nextBeat = Timer.NEVER;

  PacedDriver(Settings settings) {
    super(settings);
    interval = 1_000_000_000L / settings.maxFramesPerSecond();
  }

  @Override
  public void open(Frames frames) {
    super.open(frames);
    Exit.watch(this);
  }

  @Override
  public final long nanoTime() {
    return System.nanoTime() - origin;
  }

  /** The time of the next frame, which may be past; {@code NEVER} if none is needed. */
  final long nextFrame() {
    return closing.isDue() ? 0 : Math.max(Math.min(nextWork(), nextBeat), earliestFrame);
  }

  final void pacedFrame() {
    long now = nanoTime();
    earliestFrame = now + interval;
    fullFrame(now); // Closing starts where the queue is taken.
    // All loops beat at the same moments, or together they would never leave Swing a quiet second.
    long sinceBeat = Math.floorMod(origin + now, BEAT_NANOS);
    nextBeat = frames().sweeps() ? now - sinceBeat + BEAT_NANOS : Timer.NEVER;
  }

  @Override
  void closeFromOutside() {
    closer.close();
  }

  @Override
  boolean isGone() {
    return closer.hasGivenUp();
  }

  /** Whether another thread may yet take the place of the loop's, if that has ended. */
  boolean mayGetNewThread() {
    return false;
  }

  /** Whether the loop's thread can't be told that a frame is due. */
  boolean isCutOff() {
    return false;
  }

  /** Runs work on the loop's thread if that is handling events beneath a handler's dialog. */
  void runBeneathDialog(Runnable work) {}
}
