package app;

import dev.framewise.*;
import java.util.*;
import java.util.concurrent.atomic.AtomicInteger;

class Fields<T, S extends Fields.Part> {
  static class Part { @Published int size; @State int own; int plain; }
  static class Plain {}
  static class Open { public int x; }
  static class Frozen { public final int x = 0; public static int y; public Frozen setX(int x) { return this; } public void settle(int x) {} }
  interface Face {}
  abstract static class Abstract {}
  enum Choice { @State ONE } // STATIC_MEMBER
  private record Secret() {}

  @Observed Face face;
  @Observed Abstract abstracted;
  @Observed Object object;
  @Observed T variable;
  @Observed Map<String, ? extends Part> map;
  @Observed Set<S> set;
  @Observed Binding<String> binding;
  @Observed Plain plain; // NOT_OBSERVABLE
  @Observed int number; // NOT_OBSERVABLE
  @Observed Part[] array; // NOT_OBSERVABLE
  @Observed Optional<Part> optional; // NOT_OBSERVABLE
  @Observed List<List<Part>> nested; // NOT_OBSERVABLE
  @Observed Map<Part, String> keys; // NOT_OBSERVABLE
  @Child(visible = "face") List<? extends Face> faces;
  @Child(visible = "number") Part shown; // VISIBLE_TYPE
  @Child(visible = "nothing") Part lost; // UNKNOWN_NAME
  @Child Set<Part> unordered; // NOT_A_CHILD
  @Child LiveValue<Part> live; // NOT_A_CHILD
  @Provide long id; // PRIMITIVE_ENVIRONMENT
  @Provide @Environment Locale locale;
  @Environment final int both = 0; // PRIMITIVE_ENVIRONMENT FINAL_ENVIRONMENT
  @State @Published @Observed int three; // TWO_ROLES TWO_ROLES
  @State(copy = "same") int copied; // PRIMITIVE_OPTION
  @State(copy = "same") int[] ints; // NO_COPY_METHOD COPY_WITHOUT_EQUALS
  @State List<Secret> secrets; // UNNAMEABLE_TYPE

  @State Part model; // MODEL_AS_VALUE
  @State Open open; // MISSED_EDIT
  @Published Date date;
  @State AtomicInteger atomic;
  @State StringBuffer buffer;
  @State BitSet bits;
  @State Frozen frozen;
  @State Exception exception;
  @State Properties properties;
  @State(identity = true) Open entity;
  @State @SuppressWarnings({"unused", "framewise"}) Open accepted;
  @State Open entered;
  @Render("entered.x") void render() {}

  int same(int value) { return value; }

  @SuppressWarnings("framewise")
  static class Quiet { @State Open open; }

  static class Bounded<B extends Secret> { @State int x; } // UNNAMEABLE_TYPE

  private static class Hidden {
    static class Inside { @State int x; } // PRIVATE_CLASS
  }

  @ObserverOptions interface Configured {} // IN_INTERFACE
}
