package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Tracking;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.Nameable;
import java.util.Collection;
import javax.lang.model.element.TypeElement;

/** Checks a model against every rule, so that one run finds all of its mistakes. */
public final class Rules {
  private Rules() {}

  /** Reports what stops a class from being read at all, and says whether it can be. */
  public static boolean admit(TypeElement type, Classes classes, Report report) {
    TypeElement top = Mirrors.outermost(type);
    // The class of a compact source file is the only top-level one that its name doesn't find.
    if (Names.packageOf(top).isEmpty() && classes.find(top, Names.of(top)) == null) {
      report.add(Message.IN_COMPACT_FILE, Location.of(type), generatedFor(type), type);
      return false;
    }
    if (type.getKind().isInterface()) {
      for (AnnotationUse use : classes.uses(type)) {
        report.add(Message.IN_INTERFACE, use.location(), use.kind(), type);
      }
    }
    return !type.getKind().isInterface() || classes.uses(type).isEmpty();
  }

  /** Does for the tracking annotations of an admitted class what {@link #admit} does. */
  public static boolean admitTracking(TypeElement type, Classes classes, Report report) {
    TypeElement hidden = Mirrors.hiddenFrom(Names.packageOf(type), type);
    if (hidden != null && classes.uses(type).isEmpty()) {
      report.add(Message.PRIVATE_CLASS, Location.of(type), generatedFor(type), type, hidden);
    }
    return new TrackedRules(classes, type, report).admit() && hidden == null;
  }

  /** Returns what messages call the code that is generated for a class. */
  public static String generatedFor(TypeElement type) {
    return Classes.hasModelAnnotations(type) ? "observer" : "generated code";
  }

  public static void check(Tracking tracking, Classes classes, Report report) {
    new TrackedRules(classes, tracking.owner(), report).check(tracking);
  }

  public static void check(
      Model model, Classes classes, Collection<TypeElement> others, Report report) {
    Nameable nameable = new Nameable(classes, model.type());
    new ClassRules(model, classes, nameable, report).check();
    new FieldRules(model, classes, nameable, report).check();
    new MissedEditRules(classes, model.type(), report).check(model);
    new PathRules(model, classes, report).check();
    new MethodRules(model, classes, nameable, report).check();
    new TaskRules(model, classes.typing(), nameable, report).check();
    new ObserverNameRule(model, classes, others, report).check();
  }
}
