package dev.framewise.tests.load;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Subject;
import dev.framewise.ValueSubject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jetbrains.lincheck.Lincheck;

/**
 * Small races, whose interleavings Lincheck's model checker explores. The argument is how many to
 * try of each. None fills the queue: the checker takes a timed wait for one that keeps its lock.
 */
enum Races {
  TWO_WRITERS_AND_A_TICK {
    @Override
    void run() throws InterruptedException {
      ManualLoop loop = FrameLoop.manual();
      List<String> applied = new ArrayList<>();
      Thread a = start(() -> write(loop, applied, "a1", "a2"));
      Thread b = start(() -> write(loop, applied, "b1"));
      loop.tick();
      a.join();
      b.join();
      loop.tick();
      check(applied.size() == 3 && applied.contains("b1"), applied);
      check(applied.indexOf("a1") < applied.indexOf("a2") && applied.contains("a1"), applied);
      loop.close();
    }
  },
  A_WRITER_AND_CLOSE {
    @Override
    void run() throws InterruptedException {
      ManualLoop loop = FrameLoop.manual();
      List<String> applied = new ArrayList<>();
      List<String> accepted = new ArrayList<>();
      Thread writer = start(() -> accepted.addAll(write(loop, applied, "1", "2", "3")));
      loop.tick();
      loop.close();
      writer.join();
      check(applied.equals(accepted), List.of(applied, accepted));
    }
  },
  A_WRITER_AND_A_CLOSER_ON_OTHER_THREADS {
    @Override
    void run() throws InterruptedException {
      ManualLoop loop = FrameLoop.manual();
      List<String> applied = new ArrayList<>();
      List<String> accepted = new ArrayList<>();
      Thread writer = start(() -> accepted.addAll(write(loop, applied, "1", "2")));
      Thread closer = start(loop::close);
      loop.tick();
      closer.join();
      loop.tick();
      writer.join();
      check(applied.equals(accepted), List.of(applied, accepted));
      check(write(loop, applied, "late").isEmpty(), "the loop is still open");
    }
  },
  TWO_SENDERS {
    @Override
    void run() throws InterruptedException {
      Subject<Integer> subject = new Subject<>();
      List<Integer> heard = new ArrayList<>();
      subject.listen(heard::add);
      subject.listen(heard::add);
      Thread other = start(() -> subject.send(1));
      subject.send(2);
      other.join();
      check(heard.equals(List.of(1, 1, 2, 2)) || heard.equals(List.of(2, 2, 1, 1)), heard);
    }
  },
  SUBJECTS_THAT_FEED_EACH_OTHER {
    @Override
    void run() throws InterruptedException {
      Subject<Integer> left = new Subject<>();
      Subject<Integer> right = new Subject<>();
      AtomicInteger echoes = new AtomicInteger();
      left.listen(n -> echo(n, right, echoes));
      right.listen(n -> echo(n, left, echoes));
      Thread other = start(() -> left.send(1));
      right.send(1);
      other.join();
      check(echoes.get() == 2, echoes);
    }
  },
  A_NEW_LISTENER_AND_A_SENDER {
    @Override
    void run() throws InterruptedException {
      ValueSubject<Integer> subject = new ValueSubject<>(0);
      List<Integer> heard = new ArrayList<>();
      Thread sender = start(() -> subject.send(1));
      subject.listen(heard::add);
      sender.join();
      check(heard.equals(List.of(0, 1)) || heard.equals(List.of(1)), heard);
    }
  };

  abstract void run() throws InterruptedException;

  static Thread start(Runnable work) {
    Thread thread = new Thread(work);
    thread.start();
    return thread;
  }

  /** Returns the values that the loop accepted. */
  static List<String> write(FrameLoop loop, List<String> applied, String... values) {
    List<String> accepted = new ArrayList<>();
    for (String value : values) {
      try {
        loop.execute(() -> applied.add(value));
        accepted.add(value);
      } catch (RejectedExecutionException closing) {
        break;
      }
    }
    return accepted;
  }

  static void echo(int n, Subject<Integer> to, AtomicInteger echoes) {
    if (n > 0) {
      to.send(n - 1);
    } else {
      echoes.incrementAndGet();
    }
  }

  /** Not AssertJ, all of which the model checker would instrument and trace. */
  static void check(boolean holds, Object outcome) {
    if (!holds) {
      throw new AssertionError(outcome);
    }
  }

  private void runUnchecked() {
    try {
      run();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public static void main(String[] arguments) {
    for (Races race : values()) {
      race.runUnchecked(); // Class initialisation is no part of the race.
      Lincheck.runConcurrentTest(Integer.parseInt(arguments[0]), race::runUnchecked);
      System.out.println(race + " holds");
    }
  }
}
