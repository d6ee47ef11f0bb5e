package dev.framewise.jackson;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/**
 * Says what is wrong with a file, and where. Jackson's words may quote a password, so most of them
 * stay in the cause.
 */
final class Problems {
  private static final int MAX_PATH = 200;

  /** Where Jackson's parser quotes a word of the file, that follows its opening words. */
  private static final Pattern UP_TO_QUOTE = Pattern.compile("(?s)^([\\w -]+) ['\"].*");

  private Problems() {}

  static UncheckedIOException reading(Path file, Exception failure) {
    String place = "";
    if (failure instanceof JacksonException jackson) {
      TokenStreamLocation at = jackson.getLocation();
      if (at != null && at.getLineNr() > 0) {
        place = ", line " + at.getLineNr() + ", column " + at.getColumnNr();
      }
    }
    String why =
        failure instanceof JacksonException jackson ? causeOf(jackson) : failure.toString();
    return wrap("Can't read " + file + place + pathOf(failure) + ": " + why, failure);
  }

  static UncheckedIOException saving(Path file, Exception failure) {
    String why =
        failure instanceof JacksonException jackson
            ? jackson.getOriginalMessage()
            : failure.toString();
    return wrap("Can't save " + file + pathOf(failure) + ": " + why, failure);
  }

  private static UncheckedIOException wrap(String message, Exception cause) {
    return new UncheckedIOException(
        message, cause instanceof IOException io ? io : new IOException(message, cause));
  }

  static String causeOf(JacksonException failure) {
    if (failure instanceof Misfit
        || failure instanceof StreamConstraintsException
        || failure instanceof InvalidDefinitionException
        || failure instanceof JacksonIOException) {
      return failure.getOriginalMessage();
    } else if (failure instanceof UnexpectedEndOfInputException) {
      return "the file ends too early";
    } else if (failure instanceof InputCoercionException number) {
      return "the value does not fit the type " + number.getTargetType().getSimpleName();
    } else if (failure instanceof StreamReadException) {
      return UP_TO_QUOTE.matcher(failure.getOriginalMessage()).replaceFirst("$1");
    } else if (failure instanceof UnrecognizedPropertyException) {
      return "the class has no such property";
    } else if (failure instanceof MismatchedInputException value && value.getTargetType() != null) {
      String type = value.getTargetType().getSimpleName();
      return failure.getOriginalMessage().contains("property-based Creator")
          ? type + " needs a constructor with no parameters, or a @JsonCreator"
          : "the value does not fit the type " + type;
    }
    Throwable cause = failure.getCause() != null ? failure.getCause() : failure;
    return "the value was refused, with " + cause.getClass().getSimpleName();
  }

  /** Such as {@code , at lines[2].price}. A map's keys are the user's, and are left out. */
  private static String pathOf(Exception failure) {
    StringBuilder path = new StringBuilder();
    if (failure instanceof JacksonException jackson) {
      for (JacksonException.Reference step : jackson.getPath()) {
        if (step.from() instanceof Map) {
          path.append("[...]");
        } else if (step.getPropertyName() == null) {
          path.append('[').append(step.getIndex()).append(']');
        } else {
          path.append(path.isEmpty() ? "" : ".").append(step.getPropertyName());
        }
      }
    }
    if (path.length() > MAX_PATH) {
      path.replace(MAX_PATH, path.length(), "...");
    }
    return path.isEmpty() ? "" : ", at " + path;
  }
}
