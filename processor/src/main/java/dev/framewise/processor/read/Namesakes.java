package dev.framewise.processor.read;

import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Which package's observer a model means by a simple name. Processors can't see imports, so that
 * shows only once the observers with that name exist.
 */
public final class Namesakes {
  private final TypeElement type;
  private final List<TypeElement> named = new ArrayList<>();

  public Namesakes(Model model, Classes classes) {
    type = model.type();
    model.typeParameters().forEach(parameter -> parameter.getBounds().forEach(this::add));
    for (Property property : model.properties()) {
      add(property.type());
      add(property.paths());
    }
    model.inherited().forEach(property -> add(property.type()));
    // A hook takes its own class's observer or a superclass's, whose names mostly differ.
    List<TypeElement> chain = classes.chain(type);
    boolean hooksToo = chain.stream().map(Names::observer).distinct().count() < chain.size();
    for (Handler handler : model.handlers()) {
      add(handler.paths());
      if (hooksToo || !handler.paths().isEmpty()) {
        handler.parameters().forEach(parameter -> add(parameter.asType()));
      }
    }
  }

  /** Returns a model of another package whose coming observer this one may have imported. */
  public @Nullable TypeElement rivalAmong(Collection<TypeElement> models) {
    String home = Names.packageOf(type);
    for (TypeElement each : named) {
      if (Mirrors.isMissing(each) && each.getQualifiedName().contentEquals(Names.of(each))) {
        for (TypeElement other : models) {
          if (Names.observer(other).equals(Names.of(each))
              && !Names.packageOf(other).equals(home)
              && Mirrors.hiddenFrom(home, other) == null) {
            return other;
          }
        }
      }
    }
    return null;
  }

  /** Returns the qualified names that the observer's source has for what may be observers. */
  public Set<String> meanings() {
    Set<String> meanings = new TreeSet<>();
    for (TypeElement each : named) {
      meanings.add(Names.beside(Mirrors.isMissing(each) ? type : each, Names.of(each)));
    }
    return meanings;
  }

  private void add(List<Path> paths) {
    paths.forEach(path -> path.steps().forEach(step -> add(step.type())));
  }

  private void add(TypeMirror used) {
    for (TypeElement each : Mirrors.classesIn(used)) {
      if (Names.of(each).endsWith(Names.OBSERVER)) {
        named.add(each);
      }
    }
  }
}
