package dev.framewise.internal.mount;

import dev.framewise.internal.loop.Loop;
import java.util.function.Predicate;

/** The parts of one loop that its steps and effects share. Only the loop's thread uses them. */
public record Services(
    Loop loop,
    ApiAdapter api,
    MountTable mounts,
    Schedule schedule,
    Sweep sweep,
    ChangeLog log,
    SlotReader reader,
    UserCalls calls,
    RunCounter runs,
    Copies copies,
    Predicate<Object> ignored) {

  public static Services of(
      Loop loop, ApiAdapter api, int runLimit, boolean verify, Predicate<Object> ignored) {
    MountTable mounts = new MountTable();
    Schedule schedule = new Schedule(mounts);
    return new Services(
        loop,
        api,
        mounts,
        schedule,
        new Sweep(schedule),
        new ChangeLog(mounts),
        new SlotReader(mounts::find, api),
        new UserCalls(loop, schedule),
        new RunCounter(runLimit, loop, api, mounts),
        new Copies(loop, schedule, verify),
        ignored);
  }

  /** Throws unless a caller may be given an answer from the models. */
  public void checkRead() {
    if (!loop.isLoopThread()) {
      throw new IllegalStateException(
          "Models can be read only on their loop's thread, not on '"
              + Thread.currentThread().getName()
              + "'; use loop.call(() -> ...) to get the value as a future");
    }
  }
}
