package dev.framewise.internal.loop;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A loop's options. The loop reads them once, when it is made. */
public final class Settings {
  public int maxFramesPerSecond = 120;
  public int queueCapacity = 1_000_000;
  public @Nullable Executor taskExecutor;
  public @Nullable FailureHandler onError;
}
