package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Place;
import dev.framewise.processor.model.Use;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.Nameable;
import javax.lang.model.element.TypeElement;

/** Checks a model against every rule, so that one run finds all of its mistakes. */
public final class Rules {
  private Rules() {}

  /** Reports what stops a class from being read at all, and says whether it can be. */
  public static boolean admit(TypeElement type, Classes classes, Report report) {
    TypeElement top = Mirrors.outermost(type);
    // The class of a compact source file is the only top-level one that its name doesn't find.
    if (Names.packageOf(top).isEmpty() && classes.find(top, Names.of(top)) == null) {
      report.add(Message.IN_COMPACT_FILE, Place.of(type), type);
      return false;
    }
    if (type.getKind().isInterface()) {
      for (Use use : classes.uses(type)) {
        report.add(Message.IN_INTERFACE, use.place(), use.mark(), type);
      }
    }
    return !type.getKind().isInterface();
  }

  public static void check(Model model, Classes classes, Report report) {
    Nameable nameable = new Nameable(classes, model.type());
    new ClassRules(model, classes, nameable, report).check();
    new FieldRules(model, classes, nameable, report).check();
    new MutabilityRule(model, classes, report).check();
    new PathRules(model, classes, report).check();
    new MethodRules(model, classes, nameable, report).check();
    new TaskRules(model, classes.typing(), nameable, report).check();
  }
}
