package dev.framewise.internal.plan;

import dev.framewise.internal.declare.MethodDeclaration;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An annotated method of a {@link Plan}.
 *
 * @param owner the class that declares it
 * @param part which of the object's shadows calls it
 */
public record Method(
    MethodDeclaration declared, String name, Class<?> owner, int part, List<Slot> paths) {
  /** The name of a method with that signature. */
  public static String nameIn(String signature) {
    return signature.substring(0, signature.indexOf('('));
  }

  public MethodDeclaration.Role role() {
    return declared.role();
  }

  /** Its place in a set of its part's methods. */
  public long bit() {
    return 1L << declared.number();
  }

  public boolean hasParameters() {
    return !declared.signature().endsWith("()");
  }

  /** The name for messages, with the class. */
  public String label() {
    return Plan.nameOf(owner) + '.' + name();
  }

  /** The names of its paths, for messages. */
  public String pathNames() {
    return paths.stream().map(path -> path.name).collect(Collectors.joining(", "));
  }
}
