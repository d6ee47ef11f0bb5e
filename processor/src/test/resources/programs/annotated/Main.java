package annotated;

import dev.framewise.*;
import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;
import org.jspecify.annotations.Nullable;

public class Main<T extends @Nullable Object> {
  @State private @Nullable String name;
  @State List<@Nullable String> names;
  @State private String @Nullable [] array;
  @State Map.@Nullable Entry<String, ? extends @Nullable T> entry = null;
  @State private @Nullable T item;
  @State @Unit(value = "m/s", note = "\"$L */ \\u0041 \u00e9\n") double speed;

  @SuppressWarnings("framewise")
  @State Map.Entry<@Nullable String, T> other;

  @State
  @Limits(
      doubles = {Double.NEGATIVE_INFINITY, Double.NaN, 0.1}, floats = {Float.POSITIVE_INFINITY, 0.1f}, big = 1L << 40,
      quote = '\'', types = {int[].class, Map.Entry.class}, kinds = ElementType.FIELD, none = {}, unit = @Unit("kg"))
  double weight;

  // The observer can't write these, so it goes without.
  private enum Secret { ONE }
  private static class Vault { @Target(ElementType.TYPE_USE) @interface Locked {} }
  @Target(ElementType.TYPE_USE) @interface Tag { Class<?>[] types() default {}; Secret secret() default Secret.ONE; }
  @State @Vault.Locked String locked;
  @State @Tag(types = {String.class, Secret[].class}) String typed;
  @State @Tag(secret = Secret.ONE) String tagged;

  @OnChange("entry.key") void changed(@Nullable String key) {}

  public static void run(List<String> trace) throws Exception {
    trace.add("name: " + nullness(result("getName")));
    trace.add("element: " + nullness(argument(result("getNames"))));
    trace.add("array: " + nullness(result("getArray")));
    trace.add("entry: " + nullness(result("getEntry")));
    trace.add("argument: " + nullness(argument(result("itemBinding"))));
    trace.add("bound: " + nullness(MainObserver.class.getTypeParameters()[0].getAnnotatedBounds()[0]));
    Unit unit = result("getSpeed").getAnnotation(Unit.class);
    boolean intact = unit.equals(Main.class.getDeclaredField("speed").getAnnotatedType().getAnnotation(Unit.class));
    trace.add("unit: " + (intact ? unit.value() : unit));
    Limits limits = result("getWeight").getAnnotation(Limits.class);
    intact = limits.equals(Main.class.getDeclaredField("weight").getAnnotatedType().getAnnotation(Limits.class));
    trace.add("limits: " + (intact ? "intact" : limits));
  }

  private static AnnotatedType result(String method) throws Exception {
    return MainObserver.class.getDeclaredMethod(method).getAnnotatedReturnType();
  }

  private static AnnotatedType argument(AnnotatedType type) {
    return ((AnnotatedParameterizedType) type).getAnnotatedActualTypeArguments()[0];
  }

  private static String nullness(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class) ? "nullable" : "unmarked";
  }
}

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE_USE)
@interface Unit {
  String value();
  String note() default "";
}

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE_USE)
@interface Limits {
  double[] doubles();
  float[] floats();
  long big();
  char quote();
  Class<?>[] types();
  ElementType[] kinds();
  String[] none();
  Unit unit();
}
