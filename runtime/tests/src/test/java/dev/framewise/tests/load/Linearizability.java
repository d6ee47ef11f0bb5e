package dev.framewise.tests.load;

import dev.framewise.FrameLoop;
import dev.framewise.ValueSubject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.jetbrains.lincheck.datastructures.Validate;

/**
 * Lincheck runs random operations on real threads, and checks that some order of them explains the
 * results. The arguments are how many scenarios to make, and how often to run each.
 */
public final class Linearizability {
  private Linearizability() {}

  /** A counter on a loop whose queue is nearly always full, and that any thread may close. */
  public static final class LoopCounter {
    private final FrameLoop loop =
        FrameLoop.builder().queueCapacity(1).maxFramesPerSecond(Integer.MAX_VALUE).start();
    private int count;

    @Operation
    public boolean add() {
      try {
        loop.execute(() -> count++);
        return true;
      } catch (RejectedExecutionException closed) {
        return false;
      }
    }

    @Operation
    public int addAndGet() {
      try {
        return loop.call(() -> ++count).join();
      } catch (RejectedExecutionException closed) {
        return -1;
      }
    }

    @Operation
    public int closeAndGet() {
      loop.close();
      return count;
    }

    @Validate
    public void endTheThread() {
      loop.close();
    }
  }

  /** What {@link LoopCounter} must look like from outside. */
  public static final class PlainCounter {
    private int count;
    private boolean closed;

    public boolean add() {
      return addAndGet() > 0;
    }

    public int addAndGet() {
      return closed ? -1 : ++count;
    }

    public int closeAndGet() {
      closed = true;
      return count;
    }
  }

  /** A subject, held to its own behaviour on one thread. */
  public static final class Latest {
    private final ValueSubject<Integer> subject = new ValueSubject<>(0);
    private final List<Integer> heard = new ArrayList<>();

    public Latest() {
      subject.listen(heard::add);
      subject.listen(heard::add);
    }

    @Operation
    public void send(int value) {
      subject.send(value);
    }

    @Operation
    public int get() {
      return subject.get();
    }

    @Operation
    public Integer replay() {
      AtomicReference<Integer> first = new AtomicReference<>();
      subject.listen(value -> first.compareAndSet(null, value)).close();
      return first.get();
    }

    @Operation
    public void complete() {
      subject.complete();
    }

    @Validate
    public void bothListenersHeardEachValueBeforeTheNext() {
      for (int i = 0; i < heard.size(); i += 2) {
        Races.check(heard.get(i).equals(heard.get(i + 1)), heard);
      }
      Races.check(heard.get(heard.size() - 1).equals(subject.get()), heard);
    }
  }

  private static StressOptions options(String[] arguments) {
    return new StressOptions()
        .iterations(Integer.parseInt(arguments[0]))
        .invocationsPerIteration(Integer.parseInt(arguments[1]))
        .threads(3)
        .actorsBefore(0)
        .actorsPerThread(3)
        .actorsAfter(1);
  }

  public static void main(String[] arguments) {
    options(arguments).sequentialSpecification(PlainCounter.class).check(LoopCounter.class);
    options(arguments).check(Latest.class);
  }
}
