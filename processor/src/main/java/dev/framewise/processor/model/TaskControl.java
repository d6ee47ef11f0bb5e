package dev.framewise.processor.model;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The observer's methods for one task. A name that is taken is null.
 *
 * @param parameters the types of what the start method takes
 */
public record TaskControl(
    ExecutableElement method,
    boolean inherited,
    boolean manual,
    @Nullable String start,
    @Nullable String cancel,
    List<TypeMirror> parameters) {}
