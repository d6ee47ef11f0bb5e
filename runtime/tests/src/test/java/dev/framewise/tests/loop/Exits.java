package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.until;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import java.io.IOException;
import java.time.Duration;
import java.util.logging.Logger;

/** Programs that end while a loop has something to do. Each prints what it got done. */
@SuppressWarnings({"FutureReturnValueIgnored", "SystemExitOutsideMain"}) // As such programs do.
enum Exits {
  MAIN_RETURNS {
    @Override
    void run() {
      Thread maker = new Thread(() -> slowSave(FrameLoop.manual(), "one"));
      maker.setDaemon(true); // Which the job's thread must not inherit.
      maker.start();
      until(() -> !maker.isAlive());
    }
  },
  MAIN_EXITS {
    @Override
    void run() {
      FrameLoop loop = FrameLoop.start();
      slowSave(loop, "one");
      slowSave(loop, "two");
      System.exit(3);
    }
  },
  JOB_EXITS_AND_A_HOOK_CLOSES {
    @Override
    void run() {
      FrameLoop loop = FrameLoop.start();
      Runtime.getRuntime().addShutdownHook(new Thread(loop::close));
      loop.inBackground(
          () -> {
            System.out.println("saved one");
            slowSave(loop, "two");
            System.exit(3);
            return null;
          });
    }
  },
  HOST_EXITS_AND_A_HOOK_CLOSES {
    @Override
    void run() {
      exitInAFrame(FrameLoop.builder().on(new TestHost()));
    }
  },
  OWN_THREAD_EXITS_AND_A_HOOK_CLOSES {
    @Override
    void run() {
      exitInAFrame(FrameLoop.start());
    }
  },
  FAILED_SAVE {
    @Override
    void run() {
      failingSave(FrameLoop.manual());
    }
  },
  TWO_SAVES_FAIL_DURING_THE_EXIT {
    @Override
    void run() {
      FrameLoop loop = FrameLoop.manual();
      failingSave(loop);
      loop.inBackground(
          () -> {
            throw new IOException("no network");
          });
      System.exit(3);
    }
  },
  FAILED_SAVE_IN_A_HOOK {
    @Override
    void run() {
      FrameLoop loop = FrameLoop.start();
      loop.own(() -> failingSave(loop));
      Logger.getGlobal()
          .getParent()
          .getHandlers(); // Starts the logger, whose own hook silences it.
      Runtime.getRuntime().addShutdownHook(new Thread(loop::close));
      System.exit(3);
    }
  },
  HOSTED_TIMER {
    @Override
    void run() {
      FrameLoop loop = FrameLoop.builder().on(new TestHost());
      Events.every(Duration.ofMillis(1), loop).listen(tick -> {});
      System.out.println(loop.call(() -> "running").join());
    }
  };

  abstract void run();

  static void exitInAFrame(FrameLoop loop) {
    Runtime.getRuntime().addShutdownHook(new Thread(loop::close));
    loop.execute(
        () -> {
          loop.inBackground(() -> loop.call(() -> "an answer that never comes").get());
          slowSave(loop, "one");
          System.exit(3);
        });
    Waits.sleep(Long.MAX_VALUE);
  }

  static void slowSave(FrameLoop loop, String name) {
    loop.inBackground(
        () -> {
          Thread.sleep(150);
          System.out.println("saved " + name);
          return null;
        });
  }

  static void failingSave(FrameLoop loop) {
    loop.inBackground(
        () -> {
          Thread.sleep(150);
          throw new IOException("disk full");
        });
  }

  public static void main(String[] arguments) {
    valueOf(arguments[0]).run();
  }
}
