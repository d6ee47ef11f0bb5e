package dev.framewise.internal.loop;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A loop's options. Null stands for the default executor, and for no handler. */
public record Settings(
    int maxFramesPerSecond,
    int queueCapacity,
    @Nullable Executor taskExecutor,
    @Nullable FailureHandler onError) {}
