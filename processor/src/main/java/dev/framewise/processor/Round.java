package dev.framewise.processor;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Tracking;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.ModelReader;
import dev.framewise.processor.read.NotYet;
import dev.framewise.processor.read.TrackingReader;
import dev.framewise.processor.validate.Rules;
import dev.framewise.processor.write.ObserverWriter;
import dev.framewise.processor.write.TrackingWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads, checks and writes the models and tracked classes of one round of processing. */
final class Round {
  private final ProcessingEnvironment processing;
  private final RoundEnvironment round;
  private final Classes classes;

  Round(ProcessingEnvironment processing, RoundEnvironment round, boolean beforeLombok) {
    this.processing = processing;
    this.round = round;
    this.classes = new Classes(processing, beforeLombok);
  }

  /** Writes the code of each class, or reports why not. Returns those that must wait a round. */
  List<TypeElement> process(Set<TypeElement> types) {
    List<TypeElement> waiting = new ArrayList<>();
    for (TypeElement type : types) {
      Report report = new Report();
      try {
        generate(type, types, report);
      } catch (NotYet missing) {
        if (!round.processingOver()) {
          waiting.add(type);
          continue;
        }
        // After an error no processor has its turn, so what is missing may well be no mistake.
        if (!round.errorRaised()) {
          Message message =
              missing.isNameless() ? Message.UNRESOLVED_GENERIC : Message.UNRESOLVED_TYPE;
          report.add(message, Location.of(type), Rules.generatedFor(type), type, missing.name());
        }
      }
      report.printTo(processing.getMessager(), Ecj.runs(processing));
    }
    return waiting;
  }

  private void generate(TypeElement type, Set<TypeElement> others, Report report) {
    if (!Rules.admit(type, classes, report)) {
      return;
    }
    Model model = classes.uses(type).isEmpty() ? null : ModelReader.read(classes, type, report);
    if (model != null) {
      Rules.check(model, classes, others, report);
      if (isObserverTaken(type)) {
        report.add(Message.NAME_TAKEN, Location.of(type), "observer", type, Names.observer(type));
      }
    }
    if (!Rules.admitTracking(type, classes, report)) {
      return;
    }
    Tracking tracking = TrackingReader.read(classes, type, model, report);
    Rules.check(tracking, classes, report);
    if (!tracking.isEmpty() && isTrackingTaken(type)) {
      report.add(
          Message.NAME_TAKEN, Location.of(type), "generated code", type, Names.tracking(type));
    }
    if (report.hasErrors() || round.errorRaised()) {
      return;
    }
    Predicate<String> exists = name -> classes.find(type, name) != null;
    if (model != null) {
      write(type, Names.observer(type), ObserverWriter.write(model, exists), report);
    }
    if (!tracking.isEmpty() && !report.hasErrors()) {
      write(type, Names.tracking(type), TrackingWriter.write(tracking, exists), report);
    }
  }

  private void write(TypeElement type, String name, String source, Report report) {
    try {
      if (!new GeneratedFiles(processing).write(type, name, source)) {
        report.add(Message.NAME_TAKEN, Location.of(type), Rules.generatedFor(type), type, name);
      }
    } catch (IOException e) {
      report.add(Message.CANNOT_WRITE, Location.of(type), Rules.generatedFor(type), type, e);
    }
  }

  /** Whether a class has the name that is not this model's observer from an earlier build. */
  private boolean isObserverTaken(TypeElement model) {
    TypeElement existing = classes.find(model, Names.qualifiedObserver(model));
    if (existing == null) {
      return false;
    }
    TypeMirror observed = classes.typing().argument(existing.asType(), Api.MODEL_OBSERVER, 0);
    return observed == null
        || (Mirrors.kind(observed) == TypeKind.DECLARED
            && !Mirrors.element(observed).equals(model));
  }

  private boolean isTrackingTaken(TypeElement owner) {
    TypeElement existing = classes.find(owner, Names.beside(owner, Names.tracking(owner)));
    return existing != null && !classes.typing().isA(existing.asType(), Api.TRACKING);
  }
}
