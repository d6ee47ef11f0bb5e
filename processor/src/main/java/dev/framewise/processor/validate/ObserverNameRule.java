package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Step;
import dev.framewise.processor.read.Classes;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Processors can't see imports, so the simple name of an observer that is yet to be written must
 * have only one meaning.
 *
 * @param others the classes of the same round
 */
record ObserverNameRule(
    Model model, Classes classes, Collection<TypeElement> others, Report report) {
  void check() {
    Stream<TypeMirror> bounds =
        model.typeParameters().stream().flatMap(each -> each.getBounds().stream());
    Stream<TypeMirror> members =
        Stream.concat(model.properties().stream(), model.inherited().stream()).map(Property::type);
    Stream<TypeMirror> steps =
        model.watchers().stream()
            .flatMap(watcher -> watcher.paths().stream())
            .flatMap(path -> path.steps().stream())
            .map(Step::type);
    Stream.of(bounds, members, steps, parameters())
        .flatMap(types -> types)
        .flatMap(type -> Mirrors.classesIn(type).stream())
        .filter(Mirrors::isMissing)
        .map(missing -> missing.getQualifiedName().toString())
        .distinct()
        .filter(this::isAlsoElsewhere)
        .forEach(
            name ->
                report.add(
                    Message.AMBIGUOUS_OBSERVER, Location.of(model.type()), model.type(), name));
  }

  /** A hook takes its own class's observer or a superclass's, whose names mostly differ. */
  private Stream<TypeMirror> parameters() {
    List<TypeElement> chain = classes.chain(model.type());
    boolean hooksToo = chain.stream().map(Names::observer).distinct().count() < chain.size();
    return model.handlers().stream()
        .filter(handler -> hooksToo || handler.isManual() || !handler.paths().isEmpty())
        .flatMap(handler -> handler.parameters().stream())
        .map(Element::asType);
  }

  private boolean isAlsoElsewhere(String name) {
    String home = Names.packageOf(model.type());
    return others.stream()
        .filter(other -> Names.observer(other).equals(name) && !Names.packageOf(other).equals(home))
        .anyMatch(
            other -> Mirrors.hiddenFrom(home, other) == null && Classes.hasModelAnnotations(other));
  }
}
