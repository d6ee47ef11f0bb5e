package dev.framewise.tests.loop;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what the runtime logs, in place of the console. */
public final class Logs extends Handler implements AutoCloseable {
  private final Logger logger = Logger.getLogger("dev.framewise");
  private final List<LogRecord> records = new CopyOnWriteArrayList<>();

  public Logs() {
    logger.setUseParentHandlers(false);
    logger.addHandler(this);
  }

  public List<Throwable> causes() {
    return records.stream().map(LogRecord::getThrown).toList();
  }

  public List<String> messages() {
    return records.stream().map(LogRecord::getMessage).toList();
  }

  @Override
  public void publish(LogRecord entry) {
    records.add(entry);
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    logger.removeHandler(this);
    logger.setUseParentHandlers(true);
  }
}
