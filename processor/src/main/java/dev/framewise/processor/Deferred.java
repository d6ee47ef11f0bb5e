package dev.framewise.processor;

import dev.framewise.processor.model.Names;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * A class to return to. Elements don't outlive their round, so it is kept by its name.
 *
 * @param nested simple names, as ECJ puts a dot for each {@code $} in a member's qualified one
 */
record Deferred(@Nullable String module, String outermost, List<String> nested) {
  static Deferred of(TypeElement model, Elements elements) {
    List<String> nested = new ArrayList<>();
    TypeElement type = model;
    while (type.getEnclosingElement() instanceof TypeElement outer) {
      nested.add(0, Names.of(type));
      type = outer;
    }
    ModuleElement module = elements.getModuleOf(type);
    return new Deferred(
        module == null || module.isUnnamed() ? null : module.getQualifiedName().toString(),
        type.getQualifiedName().toString(),
        nested);
  }

  TypeElement find(Elements elements) {
    TypeElement type =
        module == null
            ? elements.getTypeElement(outermost)
            : elements.getTypeElement(elements.getModuleElement(module), outermost);
    for (String name : nested) {
      type =
          ElementFilter.typesIn(type.getEnclosedElements()).stream()
              .filter(each -> Names.of(each).equals(name))
              .findFirst()
              .orElseThrow();
    }
    return type;
  }
}
