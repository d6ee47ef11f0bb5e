package dev.framewise.jackson;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.introspect.AnnotatedField;

/** Input that we refuse ourselves. Unlike Jackson's, its message holds nothing of that input. */
final class Misfit extends MismatchedInputException {
  private static final long serialVersionUID = 1;

  Misfit(JsonParser json, String why) {
    super(json, why, json.currentTokenLocation());
  }

  /** Gives a place to a failure that has none, such as a broken limit. */
  Misfit(JsonParser json, JacksonException failure) {
    this(json, Problems.causeOf(failure));
    addSuppressed(failure);
  }

  Misfit(DeserializationContext context, AnnotatedField field, String why) {
    this(context.getParser(), StateClass.label(field.getAnnotated()) + ' ' + why);
  }
}
