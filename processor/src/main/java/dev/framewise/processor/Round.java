package dev.framewise.processor;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Place;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.ModelReader;
import dev.framewise.processor.read.Namesakes;
import dev.framewise.processor.read.NotYet;
import dev.framewise.processor.validate.Rules;
import dev.framewise.processor.write.ObserverWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads, checks and writes the models of one round of processing. */
final class Round {
  private final ProcessingEnvironment processing;
  private final RoundEnvironment round;
  private final Classes classes;
  private final Map<TypeElement, TypeElement> rivals = new HashMap<>();
  private final Map<Deferred, Set<String>> guesses = new LinkedHashMap<>();
  private boolean wrote;

  Round(ProcessingEnvironment processing, RoundEnvironment round, boolean beforeLombok) {
    this.processing = processing;
    this.round = round;
    this.classes = new Classes(processing, beforeLombok);
  }

  /** Writes observers or reports why not. Returns the classes that must wait a round. */
  Set<TypeElement> process(Set<TypeElement> models) {
    Set<TypeElement> waiting = new LinkedHashSet<>();
    for (TypeElement model : models) {
      if (!process(model, round.processingOver() ? Set.of() : models)) {
        waiting.add(model);
      }
    }
    waiting.removeIf(model -> wouldBeMisled(model) && process(model, Set.of()));
    // Only a new file brings another round.
    if (!wrote) {
      waiting.removeIf(model -> rivals.containsKey(model) && process(model, Set.of()));
    }
    return waiting;
  }

  /**
   * Whether the rival's namesake in the model's package waits too, so that an import with {@code *}
   * would take its name in the next round. A superclass is worth the wait even so.
   */
  private boolean wouldBeMisled(TypeElement model) {
    TypeElement rival = rivals.get(model);
    if (rival == null || classes.chain(model).contains(rival)) {
      return false;
    }
    String namesake = Names.beside(model, Names.observer(rival));
    return rivals.keySet().stream()
        .anyMatch(each -> Names.qualifiedObserver(each).equals(namesake));
  }

  /** Returns what the observers of this round took the names of other observers to mean. */
  Map<Deferred, Set<String>> guesses() {
    return guesses;
  }

  /** Reports a name whose meaning the generated classes have changed. */
  void verify(Deferred written, Set<String> guessed) {
    TypeElement type = written.find(processing.getElementUtils());
    Set<String> meant;
    try {
      meant = new Namesakes(ModelReader.read(classes, type, new Report()), classes).meanings();
    } catch (NotYet missing) {
      return;
    }
    Report report = new Report();
    for (String name : guessed) {
      if (!meant.contains(name)) {
        String simple = name.substring(name.lastIndexOf('.') + 1);
        report.add(Message.AMBIGUOUS_OBSERVER, Place.of(type), type, simple);
      }
    }
    print(report);
  }

  /** Returns false if the class must wait, perhaps for the observer of one of the others. */
  private boolean process(TypeElement type, Set<TypeElement> others) {
    Report report = new Report();
    try {
      if (Rules.admit(type, classes, report)) {
        Model model = ModelReader.read(classes, type, report);
        Rules.check(model, classes, report);
        Namesakes namesakes = new Namesakes(model, classes);
        TypeElement rival = namesakes.rivalAmong(others);
        if (rival != null) {
          rivals.put(type, rival);
          return false;
        }
        write(model, namesakes.meanings(), report);
      }
    } catch (NotYet missing) {
      if (!round.processingOver()) {
        return false;
      }
      // After an error no processor has its turn, so what is missing may well be no mistake.
      if (!round.errorRaised()) {
        Message message =
            missing.isNameless() ? Message.UNRESOLVED_GENERIC : Message.UNRESOLVED_TYPE;
        report.add(message, Place.of(type), type, missing.name());
      }
    }
    print(report);
    return true;
  }

  private void print(Report report) {
    report.printTo(processing.getMessager(), Ecj.runs(processing));
  }

  private void write(Model model, Set<String> meanings, Report report) {
    TypeElement type = model.type();
    String name = Names.qualifiedObserver(type);
    if (isTaken(name, type)) {
      report.add(Message.OBSERVER_EXISTS, Place.of(type), type, Names.observer(type));
    }
    if (report.hasErrors() || round.errorRaised()) {
      return;
    }
    String source = ObserverWriter.write(model, each -> classes.find(type, each) != null);
    try {
      if (new ObserverFiles(processing).write(type, source)) {
        wrote = true;
        if (!meanings.isEmpty()) {
          guesses.put(Deferred.of(type, processing.getElementUtils()), meanings);
        }
      } else {
        report.add(Message.OBSERVER_EXISTS, Place.of(type), type, Names.observer(type));
      }
    } catch (IOException e) {
      report.add(Message.CANNOT_WRITE, Place.of(type), type, e);
    }
  }

  /** Whether a class has the name that is not this model's observer from an earlier build. */
  private boolean isTaken(String name, TypeElement model) {
    TypeElement existing = classes.find(model, name);
    if (existing == null) {
      return false;
    }
    TypeMirror observed = classes.typing().argument(existing.asType(), Api.MODEL_OBSERVER, 0);
    return observed == null
        || (Mirrors.kind(observed) == TypeKind.DECLARED
            && !Mirrors.element(observed).equals(model));
  }
}
