package dev.framewise.processor.write;

import com.palantir.javapoet.ClassName;
import dev.framewise.processor.model.Api;

/** The runtime's types that generated code names. */
final class Spi {
  /** The version of {@code dev.framewise.spi} that generated code needs. */
  static final int VERSION = 2;

  static final ClassName ACCESS = spi("Access");
  static final ClassName CALLS = spi("Calls");
  static final ClassName CAPTURE = spi("Capture");
  static final ClassName CELL = spi("Cell");
  static final ClassName SHADOW = spi("Shadow");
  static final ClassName SHAPE = spi("Shape");

  static final ClassName BINDING = ClassName.get("dev.framewise", "Binding");
  static final ClassName EVENTS = ClassName.bestGuess(Api.EVENTS);
  static final ClassName LIVE_VALUE = ClassName.bestGuess(Api.LIVE_VALUE);
  static final ClassName MODEL_OBSERVER = ClassName.bestGuess(Api.MODEL_OBSERVER);
  static final ClassName SCOPE = ClassName.bestGuess(Api.SCOPE);

  static final ClassName CLASS = ClassName.get("java.lang", "Class");
  static final ClassName OBJECT = ClassName.get("java.lang", "Object");
  static final ClassName OVERRIDE = ClassName.get("java.lang", "Override");
  static final ClassName THROWABLE = ClassName.get("java.lang", "Throwable");

  private Spi() {}

  private static ClassName spi(String name) {
    return ClassName.get("dev.framewise.spi", name);
  }
}
