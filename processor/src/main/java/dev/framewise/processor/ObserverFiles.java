package dev.framewise.processor;

import dev.framewise.processor.model.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Hands the source of observers to the compiler. */
record ObserverFiles(ProcessingEnvironment processing) {
  /** Returns false if the observer's name is taken. */
  boolean write(TypeElement model, String source) throws IOException {
    try (Writer file = create(model).openWriter()) {
      file.write(source);
      return true;
    } catch (FilerException e) {
      return wasWritten(model, source);
    }
  }

  private JavaFileObject create(TypeElement model) throws IOException {
    String name = Names.qualifiedObserver(model);
    ModuleElement module = processing.getElementUtils().getModuleOf(model);
    Filer filer = processing.getFiler();
    if (module == null || module.isUnnamed()) {
      return filer.createSourceFile(name, model);
    }
    String inModule = module.getQualifiedName() + "/" + name;
    if (Ecj.runs(processing)) {
      try {
        // ECJ puts a class into a module only if its name says so.
        return filer.createSourceFile(inModule, model);
      } catch (RuntimeException withoutModuleSourcePath) {
        return filer.createSourceFile(name, model);
      }
    }
    try {
      // Build tools that wrap the filer may not expect a module in the name.
      return filer.createSourceFile(name, model);
    } catch (FilerException packageInSeveralModules) {
      return filer.createSourceFile(inModule, model);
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
}
