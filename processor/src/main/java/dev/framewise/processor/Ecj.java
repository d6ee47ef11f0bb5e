package dev.framewise.processor;

import dev.framewise.processor.read.Classes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Recognises the Eclipse compiler, and finds the models that it does not report. */
final class Ecj {
  private Ecj() {}

  static boolean runs(ProcessingEnvironment processing) {
    return processing.getClass().getName().startsWith("org.eclipse.jdt.");
  }

  /** ECJ reports no annotation of a record's component, although the field has it. */
  static List<TypeElement> annotatedRecords(Collection<? extends Element> elements) {
    List<TypeElement> records = new ArrayList<>();
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      List<? extends Element> members = type.getEnclosedElements();
      if (type.getKind() == ElementKind.RECORD && members.stream().anyMatch(Ecj::isAnnotated)) {
        records.add(type);
      }
      records.addAll(annotatedRecords(members));
    }
    return records;
  }

  private static boolean isAnnotated(Element member) {
    return !(member instanceof TypeElement) && Classes.isAnnotated(member);
  }
}
