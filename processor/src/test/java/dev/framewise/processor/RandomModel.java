package dev.framewise.processor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * The source of a model class. It is legal, unless it has noise: members that are valid Java, with
 * any annotations at all. Its methods add their names to a trace, and {@code change()} gives each
 * field another value.
 */
final class RandomModel {
  /** A type, two values of it, and a path into it whose value differs between them. */
  private record Sort(String type, String first, String second, String path, List<String> roles) {}

  private static final List<String> VALUE = List.of("State", "Published");
  private static final List<String> HOLDER = List.of("Observed", "Child");
  private static final List<Sort> SORTS =
      List.of(
          new Sort("int", "1", "2", "", VALUE),
          new Sort("char", "'a'", "'b'", "", VALUE),
          new Sort("float", "Float.NaN", "0f", "", VALUE),
          new Sort("boolean", "false", "true", "", VALUE),
          new Sort("Long", "1L", "null", ".intValue", VALUE),
          new Sort("String", "\"a\"", "\"bb\"", ".length", VALUE),
          new Sort("long[]", "new long[0]", "new long[1]", ".length", VALUE),
          new Sort("List<? extends Number>", "List.of()", "List.of(1)", ".empty", VALUE),
          new Sort("Map<String, int[]>", "Map.of()", "Map.of(\"a\", new int[0])", ".size", VALUE),
          new Sort("Optional<T>", "null", "Optional.empty()", ".empty", VALUE),
          new Sort("Part", "new Part(1)", "new Part(2)", ".size", HOLDER),
          new Sort("List<Part>", "List.of()", "List.of(new Part(1))", ".size", HOLDER));
  private static final List<String> VISIBILITIES = List.of("", "private ", "protected ", "public ");
  private static final List<String> NAMES =
      List.of(
          "count",
          "model",
          "value",
          "x",
          "URL",
          "$a",
          "gr\u00f6\u00dfe",
          "cell",
          "Shape",
          "isOn",
          "_b");
  private static final List<String> NOISE_TYPES =
      List.of(
          "int",
          "boolean",
          "String",
          "Object",
          "T",
          "T[]",
          "Secret",
          "List<Secret>",
          "Part",
          "Changes",
          "Scope",
          "Exception",
          "Events<T>",
          "LiveValue<? extends Part>",
          "CompletableFuture<?>",
          "Executor",
          "Set<Part>");

  /** The class that random models hold. */
  static final String PART =
      "class Part { @dev.framewise.Published int size; Part(int size) { this.size = size; } }";

  private final Random random;
  private final String name;
  private final boolean noisy;
  private final List<String> members = new ArrayList<>();
  private final List<String> changes = new ArrayList<>();
  private final Map<String, String> pathTypes = new LinkedHashMap<>();
  private final Set<String> fired = new TreeSet<>();

  RandomModel(Random random, String name) {
    this.random = random;
    this.name = name;
    this.noisy = random.nextInt(4) > 0;
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    names.subList(0, 1 + random.nextInt(4)).forEach(this::addMember);
    for (int i = random.nextInt(4); i >= 0; i--) {
      addHandler("handler" + i);
    }
    if (noisy) {
      addNoise();
    }
    Collections.shuffle(members, random);
  }

  String name() {
    return name;
  }

  boolean isNoisy() {
    return noisy;
  }

  /** Returns the methods that the frame after {@code change()} must run. */
  Set<String> fired() {
    return fired;
  }

  String source() {
    return """
        import dev.framewise.*; import java.util.*; import java.util.concurrent.*;
        @SuppressWarnings("framewise") class %s<T extends Comparable<T>> {
        private record Secret() {}
        @State boolean changed; List<String> trace;
        void change() { changed = true; %s }
        %s
        }
        """
        .formatted(name, String.join(" ", changes), String.join("\n", members));
  }

  private void addMember(String member) {
    Sort sort = pick(SORTS);
    String head = pick(VISIBILITIES) + sort.type() + " " + member;
    if (sort.roles().equals(VALUE) && random.nextInt(4) == 0) {
      members.add(
          "@Computed %s() { if (changed) return %s; return %s; }"
              .formatted(head, sort.second(), sort.first()));
    } else {
      members.add("@%s %s = %s;".formatted(pick(sort.roles()), head, sort.first()));
      changes.add(member + " = " + sort.second() + ";");
    }
    pathTypes.put(member, sort.type());
    pathTypes.put(member + sort.path(), "Object");
  }

  private void addHandler(String method) {
    String path = pick(List.copyOf(pathTypes.keySet()));
    String type = pathTypes.get(path);
    String[] form =
        pick(
            List.of(
                new String[] {"@Render", ""},
                new String[] {"@Render(\"" + path + "\")", ""},
                new String[] {"@OnChange", "Changes all"},
                new String[] {"@OnChange({\"changed\", \"" + path + "\"})", ""},
                new String[] {"@OnChange(value = \"" + path + "\", passive = true)", type + " a"},
                new String[] {"@OnChange(\"" + path + "\")", type + " a, " + type + " b"}));
    String body =
        random.nextBoolean()
            ? "void %s(%s) { trace.add(\"%1$s\"); }"
            : "boolean %s(%s) throws Exception { return trace.add(\"%1$s\"); }";
    members.add(form[0] + " " + pick(VISIBILITIES) + body.formatted(method, form[1]));
    fired.add(method);
  }

  private void addNoise() {
    String type = pick(NOISE_TYPES);
    String zero = type.equals("int") ? "0" : type.equals("boolean") ? "false" : "null";
    boolean isStatic = random.nextInt(12) == 0 && !type.matches(".*\\bT\\b.*");
    String head =
        pick(VISIBILITIES) + (isStatic ? "static " : random.nextInt(5) == 0 ? "final " : "") + type;
    if (random.nextInt(4) > 0) {
      String role =
          pick(
              List.of(
                  "@State",
                  "@Published(readOnly = true)",
                  "@State(identity = true)",
                  "@State(copy = \"stir\")",
                  "@Observed",
                  "@Child",
                  "@Child(visible = " + anyPath() + ")",
                  "@Provide",
                  "@Provide @Published",
                  "@Environment(optional = true)",
                  "@State @Child",
                  ""));
      members.add("%s %s noise = %s;".formatted(role, head, zero));
    }
    if (random.nextInt(4) > 0) {
      String role =
          pick(
              List.of(
                  "@Computed",
                  "@Computed(" + anyPath() + ")",
                  "@Render(" + anyPath() + ")",
                  "@OnChange",
                  "@OnChange(" + anyPath() + ")",
                  "@OnChange(value = " + anyPath() + ", passive = true, initial = true)",
                  "@OnReceive(" + anyPath() + ")",
                  "@Task(id = " + anyPath() + ")",
                  "@Task(executor = \"noise\")",
                  "@Task(" + pick(List.of("into", "error", "running")) + " = \"noise\")",
                  "@OnMount @OnUnmount",
                  "@OnAppear",
                  "@Render @Computed",
                  ""));
      StringJoiner parameters = new StringJoiner(", ");
      for (int i = isStatic ? 0 : random.nextInt(5) - 2; i > 0; i--) {
        parameters.add((random.nextBoolean() ? type : pick(NOISE_TYPES)) + " p" + i);
      }
      members.add("%s %s stir(%s) { return %s; }".formatted(role, head, parameters, zero));
    }
  }

  private String anyPath() {
    String known = pick(List.copyOf(pathTypes.keySet()));
    return '"'
        + pick(
            List.of(
                known,
                known,
                "noise",
                "noise",
                "stir",
                "noise.size",
                "noise.hashCode",
                pick(NAMES)))
        + '"';
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
