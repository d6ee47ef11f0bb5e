package dev.framewise.processor;

import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** The compilers that every test runs under. */
enum Compiler {
  JAVAC,
  ECJ;

  JavaCompiler create() {
    return this == JAVAC ? ToolProvider.getSystemJavaCompiler() : new EclipseCompiler();
  }

  List<String> options() {
    // A test's source may hold several classes, and annotations that are nobody's.
    return this == JAVAC
        ? List.of(
            "-Xlint:all,-auxiliaryclass,-processing", "-Xmaxerrs", "9999", "-Xmaxwarns", "9999")
        : List.of("-17", "-maxProblems", "9999");
  }
}
