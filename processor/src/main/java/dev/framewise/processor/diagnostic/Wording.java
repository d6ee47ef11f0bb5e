package dev.framewise.processor.diagnostic;

import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Text;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Puts types, elements and suggestions into the same words under every compiler. */
public final class Wording {
  private Wording() {}

  static String of(Object detail) {
    if (detail instanceof Element element) {
      return Names.of(element);
    }
    if (detail instanceof Text text) {
      return printable(text.value());
    }
    return detail instanceof TypeMirror type ? of(type) : detail.toString();
  }

  public static String of(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> {
        List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
        String name = Names.of(Mirrors.element(type));
        yield arguments.isEmpty()
            ? name
            : arguments.stream()
                .map(Wording::of)
                .collect(Collectors.joining(", ", name + "<", ">"));
      }
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> Names.of(((TypeVariable) type).asElement());
      case WILDCARD -> {
        TypeMirror upper = ((WildcardType) type).getExtendsBound();
        TypeMirror lower = ((WildcardType) type).getSuperBound();
        yield upper != null
            ? "? extends " + of(upper)
            : lower != null ? "? super " + of(lower) : "?";
      }
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  public static String visibility(Element element) {
    Set<Modifier> modifiers = element.getModifiers();
    if (modifiers.contains(Modifier.PRIVATE)) {
      return "private";
    }
    return modifiers.contains(Modifier.PROTECTED) ? "protected" : "package-private";
  }

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns "did you mean 'x'? If not, " to go before a mend, or nothing if no name is known. */
  public static String suggestion(String name, Collection<String> known) {
    String nearest = nearest(name, known);
    return nearest == null ? "" : "did you mean '" + nearest + "'? If not, ";
  }

  /**
   * Returns the known name that takes the fewest edits; of equally near ones, the first by name.
   */
  public static @Nullable String nearest(String name, Collection<String> known) {
    return known.stream()
        .filter(each -> !each.equals(name))
        .min(
            Comparator.comparingInt((String each) -> distance(name, each))
                .thenComparing(Comparator.naturalOrder()))
        .orElse(null);
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int replaced = diagonal + (from.regionMatches(true, i, to, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[to.length()];
  }

  // A line break or an invisible character in a path must not garble the message.
  private static String printable(String text) {
    StringBuilder printable = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (Character.isISOControl(each) || Character.isIdentifierIgnorable(each)) {
        printable.append(String.format(Locale.ROOT, "\\u%04x", (int) each));
      } else {
        printable.append(each);
      }
    }
    return printable.toString();
  }
}
