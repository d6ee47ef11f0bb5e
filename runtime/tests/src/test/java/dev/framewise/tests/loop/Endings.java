package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.await;
import static dev.framewise.tests.loop.Waits.resultOf;
import static dev.framewise.tests.loop.Waits.threadsNamed;
import static dev.framewise.tests.loop.Waits.until;
import static dev.framewise.tests.streams.Threads.awaitCollected;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Events;
import dev.framewise.FrameHost;
import dev.framewise.FrameLoop;
import dev.framewise.OnChange;
import dev.framewise.OnUnmount;
import dev.framewise.State;
import dev.framewise.Task;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;

/** Programs that end with loops open. Each has several, as a JVM takes a while to start. */
@SuppressWarnings({"FutureReturnValueIgnored", "SystemExitOutsideMain"}) // As such programs do.
enum Endings {
  EXIT {
    @Override
    void run() {
      Logger.getGlobal().getParent().getHandlers(); // Starts the logger, whose hook silences it.
      edit(FrameLoop.manual(), "manual");
      FrameLoop store = FrameLoop.start();
      var stored = Endings_EditorObserver.of(store, new Editor(store, "store"));
      FrameLoop view = FrameLoop.builder().maxFramesPerSecond(1).on(new TestHost());
      var observer = edit(view, "hosted");
      view.own(() -> stored.setText("from a later loop"));
      view.own(() -> Exits.failingSave(view));
      observer.setText("queued");
      System.exit(3);
    }
  },
  TERMINATED {
    @Override
    void run() {
      edit(FrameLoop.start(), "started");
      edit(FrameLoop.builder().on(new TestHost()), "hosted");
      TestHost host = new TestHost();
      FrameLoop asking = FrameLoop.builder().on(host);
      edit(asking, "beneath a dialog");
      asking.execute(
          () -> {
            System.out.println("ready");
            host.showDialogUntil(() -> false);
          });
    }
  },
  LAST_THREAD_ENDS {
    @Override
    void run() {
      edit(FrameLoop.builder().on(new TestHost()), "daemon");
      TestHost ended = new TestHost();
      edit(FrameLoop.builder().on(ended), "first");
      edit(FrameLoop.builder().on(ended), "second");
      Thread thread = ended.ask(Thread::currentThread);
      ended.close();
      until(() -> !thread.isAlive());
      FrameLoop neverRan = FrameLoop.builder().on(ended);
      Endings_EditorObserver.of(neverRan, new Editor(neverRan, "unseen")).setText("typed");
    }
  },
  LOOPS_EXIT {
    @Override
    void run() {
      TestHost host = new TestHost();
      FrameLoop inFrame = FrameLoop.builder().on(host);
      FrameLoop beside = FrameLoop.builder().on(host);
      FrameLoop again = FrameLoop.start();
      var observer = edit(inFrame, "in a frame");
      edit(beside, "beside");
      edit(again, "again");
      again.own(() -> System.exit(0));
      inFrame.execute(
          () -> {
            observer.setText("unseen");
            System.exit(3);
          });
    }
  },
  BUSY {
    @Override
    void run() {
      edit(FrameLoop.start(), "healthy");
      FrameLoop patient = FrameLoop.start();
      patient.inBackground(
          () -> {
            Waits.sleep(5500);
            System.out.println(patient.call(() -> "answered after a long job").get());
            return null;
          });
      TestHost host = new TestHost();
      for (int i = 0; i < 2; i++) {
        edit(FrameLoop.builder().on(host), "stuck");
      }
      FrameLoop stuck = FrameLoop.builder().on(host);
      Runtime.getRuntime().addShutdownHook(new Thread(stuck::close));
      Driven.hold(stuck);
      Exits.slowSave(stuck, "by a stuck loop's job");
      stuck.inBackground(() -> stuck.call(() -> "no answer").get());
      System.exit(3);
    }
  },
  BEATS {
    @Override
    void run() {
      FrameHost host = new RestingHost();
      CountDownLatch seen = new CountDownLatch(9);
      List<Download> downloads = new ArrayList<>();
      FrameLoop started = FrameLoop.start();
      for (int i = 0; i < 9; i++) {
        FrameLoop loop = i == 0 ? started : FrameLoop.builder().on(host);
        downloads.add(new Download(seen));
        Endings_DownloadObserver.of(loop, downloads.get(i));
        Driven.awaitFrame(loop);
        Waits.sleep(200); // So that beats counted from each loop's last frame would leave no gap.
      }
      assertThat(threadsNamed("framewise-timer")).singleElement().matches(Thread::isDaemon);
      downloads.forEach(download -> download.percent = 100);
      await(seen);
      started.close();
      System.out.println("all seen");
    }
  },
  UNLOADED {
    @Override
    void run() throws Exception {
      awaitCollected(runInOwnLoader());
      until(() -> threadsNamed("framewise-").isEmpty());
      System.out.println("unloaded");
    }
  };

  abstract void run() throws Exception;

  static class Editor {
    final FrameLoop loop;
    final String name;
    @State String text = "";

    Editor(FrameLoop loop, String name) {
      this.loop = loop;
      this.name = name;
    }

    @OnChange(value = "text", debounceMillis = 600_000)
    void save(String now) {
      String line = name + " saved " + now + (loop.isLoopThread() ? "" : " off its loop");
      loop.inBackground(
          () -> {
            System.out.println(line);
            return null;
          });
    }

    @OnUnmount
    void unmounted() {
      System.out.println(name + " unmounted");
    }
  }

  static class Download {
    final CountDownLatch seen;
    @State volatile int percent;

    Download(CountDownLatch seen) {
      this.seen = seen;
    }

    @OnChange("percent")
    void changed() {
      seen.countDown();
    }
  }

  /** As Swing's thread does, this one keeps the JVM alive until it has had a quiet second. */
  private static final class RestingHost implements FrameHost {
    private volatile Thread thread;
    private final Executor events =
        new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::newThread);

    private Thread newThread(Runnable work) {
      thread = new Thread(work);
      thread.setDaemon(false);
      return thread;
    }

    @Override
    public boolean isLoopThread() {
      return Thread.currentThread() == thread;
    }

    @Override
    public void post(Runnable work) {
      events.execute(work);
    }
  }

  /** Uses every kind of thread that the runtime has, and closes its loops. */
  public static final class Application implements Runnable {
    static class Worker {
      final CompletableFuture<String> ran = new CompletableFuture<>();

      @Task
      void work() {
        ran.complete("task");
      }
    }

    @Override
    public void run() {
      try (TestHost host = new TestHost();
          FrameLoop hosted = FrameLoop.builder().on(host);
          FrameLoop started = FrameLoop.start()) {
        for (FrameLoop loop : List.of(hosted, started)) {
          Worker worker = new Worker();
          Endings_Application_WorkerObserver.of(loop, worker);
          Events.every(Duration.ofDays(1), loop).listen(tick -> {});
          worker.ran.join();
          loop.inBackground(() -> "job").join();
        }
      }
    }
  }

  static WeakReference<?> runInOwnLoader() throws Exception {
    URL[] path = {home(Endings.class), home(FrameLoop.class)};
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> application = loader.loadClass(Application.class.getName());
      Thread main = new Thread((Runnable) application.getConstructor().newInstance());
      main.setContextClassLoader(loader);
      main.setUncaughtExceptionHandler((thread, e) -> System.out.println("failed: " + e));
      main.start();
      main.join();
      return new WeakReference<>(loader);
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  /** Leaves the loop owing a save. */
  static Endings_EditorObserver edit(FrameLoop loop, String name) {
    var observer = Endings_EditorObserver.of(loop, new Editor(loop, name));
    observer.setText("typed");
    if (!loop.isLoopThread()) {
      resultOf(loop.call(() -> 0));
      resultOf(loop.call(() -> 0));
    }
    return observer;
  }

  public static void main(String[] arguments) throws Exception {
    valueOf(arguments[0]).run();
  }
}
