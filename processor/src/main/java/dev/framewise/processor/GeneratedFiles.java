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

/** Hands generated source to the compiler. */
record GeneratedFiles(ProcessingEnvironment processing) {
  /** Returns false if the class's name is taken. */
  boolean write(TypeElement origin, String simpleName, String source) throws IOException {
    try (Writer file = create(origin, Names.beside(origin, simpleName)).openWriter()) {
      file.write(source);
      return true;
    } catch (FilerException e) {
      return wasWritten(origin, simpleName + ".java", source);
    }
  }

  private JavaFileObject create(TypeElement origin, String name) throws IOException {
    ModuleElement module = processing.getElementUtils().getModuleOf(origin);
    Filer filer = processing.getFiler();
    if (module == null || module.isUnnamed()) {
      return filer.createSourceFile(name, origin);
    }
    String inModule = module.getQualifiedName() + "/" + name;
    if (Ecj.runs(processing)) {
      try {
        // ECJ puts a class into a module only if its name says so.
        return filer.createSourceFile(inModule, origin);
      } catch (RuntimeException withoutModuleSourcePath) {
        return filer.createSourceFile(name, origin);
      }
    }
    try {
      // Build tools that wrap the filer may not expect a module in the name.
      return filer.createSourceFile(name, origin);
    } catch (FilerException packageInSeveralModules) {
      return filer.createSourceFile(inModule, origin);
    }
  }

  /** ECJ never replaces a class on its class path, which is harmless if nothing would change. */
  private boolean wasWritten(TypeElement origin, String file, String source) {
    try (InputStream earlier =
        processing
            .getFiler()
            .getResource(StandardLocation.SOURCE_OUTPUT, Names.packageOf(origin), file)
            .openInputStream()) {
      return source.equals(new String(earlier.readAllBytes(), StandardCharsets.US_ASCII));
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }
}
