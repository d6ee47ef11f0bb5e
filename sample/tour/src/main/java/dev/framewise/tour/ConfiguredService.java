package dev.framewise.tour;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.OnChange;
import dev.framewise.OnReceive;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Task;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A service that follows its configuration file. It waits until the file is quiet, parses it off
 * the loop, and resizes its pool only if that setting changed. A broken file leaves the settings
 * alone.
 */
final class ConfiguredService {
  record Settings(int threads, String greeting) {}

  private final Path file;
  final Events<Path> fileChanges;
  final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(1, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>());

  /** Lets {@code main} wait for each edit's outcome. */
  private final Semaphore reports = new Semaphore(0);

  @State int revision;
  @Published Settings settings = new Settings(1, "hi");
  @Published @Nullable Throwable problem;

  ConfiguredService(Path file, Events<Path> fileChanges) {
    this.file = file;
    this.fileChanges = fileChanges;
  }

  @OnReceive("fileChanges")
  void fileChanged() {
    revision++;
  }

  @Task(id = "revision", into = "settings", error = "problem", debounceMillis = 200)
  Settings load() throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(Files.readString(file)));
    String threads = properties.getProperty("threads", "").strip();
    if (!threads.matches("[1-9][0-9]{0,2}")) {
      throw new IOException("threads must be from 1 to 999, not '" + threads + "'");
    }
    return new Settings(Integer.parseInt(threads), properties.getProperty("greeting", "hi"));
  }

  @OnChange("settings.threads")
  void resize(int threads) {
    // The maximum may never be below the core size, so a pool that grows raises it first.
    pool.setMaximumPoolSize(Math.max(threads, pool.getCorePoolSize()));
    pool.setCorePoolSize(threads);
    pool.setMaximumPoolSize(threads);
    System.out.println("the pool now has " + threads + " threads");
  }

  /** By the message, since each load of a broken file throws an exception of its own. */
  @OnChange({"settings", "problem.message"})
  void report() {
    System.out.println(
        problem == null
            ? "using " + settings
            : "keeping " + settings + ": " + problem.getMessage());
    reports.release();
  }

  @OnUnmount
  void stop() {
    pool.shutdown();
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("service");
    Path file =
        Files.writeString(folder.resolve("service.properties"), "threads=2\ngreeting=hello");
    try (FrameLoop loop = FrameLoop.start()) {
      ConfiguredService service = new ConfiguredService(file, FileWatch.changesOf(file));
      ConfiguredServiceObserver.of(loop, service);
      service.reports.acquire();
      for (String edit : List.of("threads=2, greeting=hey", "threads=many", "threads=8")) {
        System.out.println("> save " + edit);
        Path draft = Files.writeString(folder.resolve("draft"), edit.replace(", ", "\n"));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        service.reports.acquire();
      }
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }
}
