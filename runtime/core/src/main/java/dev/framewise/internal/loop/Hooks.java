package dev.framewise.internal.loop;

/**
 * The JVM's shutdown hooks, which it refuses to change once it is exiting. Failures are logged
 * through here with the stack nearly full, so this class has no initialiser that could overflow.
 */
final class Hooks {
  private Hooks() {}

  static boolean add(Thread hook) {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      return true;
    } catch (IllegalStateException exitHasBegun) {
      return false;
    }
  }

  static boolean remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException exitHasBegun) {
      return false;
    }
  }

  /** Asks the JVM, since other hooks may run before ours. No running thread is registered. */
  static boolean exitHasBegun() {
    return !remove(Thread.currentThread());
  }
}
