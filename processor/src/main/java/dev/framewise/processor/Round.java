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
import dev.framewise.processor.read.NotYet;
import dev.framewise.processor.validate.Rules;
import dev.framewise.processor.write.ObserverWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.StandardLocation;

/** Reads, checks and writes the models of one round of processing. */
final class Round {
  private final ProcessingEnvironment processing;
  private final RoundEnvironment round;
  private final Classes classes;

  Round(ProcessingEnvironment processing, RoundEnvironment round, boolean first) {
    this.processing = processing;
    this.round = round;
    this.classes = new Classes(processing, first);
  }

  /** Writes the observer or reports why not. Returns false if the class must wait a round. */
  boolean process(TypeElement type) {
    Report report = new Report();
    try {
      if (Rules.admit(type, classes, report)) {
        Model model = ModelReader.read(classes, type, report);
        Rules.check(model, classes, report);
        write(model, report);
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
    report.printTo(processing.getMessager());
    return true;
  }

  private void write(Model model, Report report) {
    TypeElement type = model.type();
    String name = Names.beside(type, Names.observer(type));
    if (isTaken(name, type)) {
      report.add(Message.OBSERVER_EXISTS, Place.of(type), type, Names.observer(type));
    }
    if (report.hasErrors() || round.errorRaised()) {
      return;
    }
    String source = ObserverWriter.write(model, each -> classes.find(type, each) != null);
    try (Writer file = processing.getFiler().createSourceFile(name, type).openWriter()) {
      file.write(source);
    } catch (FilerException e) {
      if (!wasWritten(type, source)) {
        report.add(Message.OBSERVER_EXISTS, Place.of(type), type, Names.observer(type));
      }
    } catch (IOException e) {
      report.add(Message.CANNOT_WRITE, Place.of(type), type, e);
    }
  }

  /** ECJ never replaces a class on its class path, which is harmless if nothing would change. */
  private boolean wasWritten(TypeElement model, String source) {
    String file = Names.observer(model) + ".java";
    try (InputStream earlier =
        processing
            .getFiler()
            .getResource(StandardLocation.SOURCE_OUTPUT, Names.packageOf(model), file)
            .openInputStream()) {
      return source.equals(new String(earlier.readAllBytes(), StandardCharsets.US_ASCII));
    } catch (IOException | IllegalArgumentException e) {
      return false;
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
        || (observed.getKind() == TypeKind.DECLARED && !Mirrors.element(observed).equals(model));
  }
}
