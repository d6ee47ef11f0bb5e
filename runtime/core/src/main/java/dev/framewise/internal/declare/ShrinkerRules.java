package dev.framewise.internal.declare;

import java.util.Arrays;

/**
 * Notices a shrinker that ran without the rules in this jar's {@code META-INF/proguard}.
 *
 * <p>Such a run may drop an observer together with its model's annotations, which leaves a class
 * that looks like any other. So this class and every observer have a field that nothing uses and
 * only the rules keep.
 */
public final class ShrinkerRules {
  /** The end of each message whose cause may be a shrinker. */
  public static final String ADVICE =
      "If the program was shrunk or obfuscated, give the shrinker the rules in framewise-runtime's"
          + " META-INF/proguard/framewise-runtime.pro";

  @SuppressWarnings("unused")
  private static final boolean KEPT_BY_FRAMEWISE_RULES = true;

  private ShrinkerRules() {}

  /** Throws if the runtime itself was shrunk without the rules. */
  public static void checkRuntime() {
    check(ShrinkerRules.class);
  }

  /** Throws if an observer's class was shrunk without the rules. */
  public static void check(Class<?> type) {
    if (Arrays.stream(type.getDeclaredFields())
        .noneMatch(field -> field.getName().equals("KEPT_BY_FRAMEWISE_RULES"))) {
      throw damaged(type);
    }
  }

  /** The failure for a class that is not as it was compiled. */
  public static IllegalStateException damaged(Class<?> type) {
    return new IllegalStateException(
        "The class "
            + type.getName()
            + " or its members were renamed or removed after compiling, so Framewise can't rely on"
            + " finding its generated code. "
            + ADVICE);
  }

  /** Whether the program's names are an obfuscator's, and so say nothing. */
  public static boolean namesAreLost() {
    return !ShrinkerRules.class.getName().endsWith(".ShrinkerRules");
  }
}
