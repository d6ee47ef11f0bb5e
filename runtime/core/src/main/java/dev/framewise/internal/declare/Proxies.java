package dev.framewise.internal.declare;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows the classes that frameworks generate, by their names and those of their interfaces.
 *
 * <p>A <i>proxy</i> passes calls on to another object, so its own fields never change. Not every
 * generated subclass is one: those of Guice, of Mockito and of Spring's configurations run the
 * methods on themselves, and are watched like any object.
 */
public final class Proxies {
  private static final String SPRING = "org.springframework.aop.SpringProxy";
  private static final String SPRING_DECORATING = "org.springframework.core.DecoratingProxy";
  private static final String USE_THE_TARGET = "Use the object behind it";

  /** The interfaces that mark proxies, and the remedy for each. */
  private static final List<Map.Entry<String, String>> MARKERS =
      List.of(
          Map.entry(
              SPRING,
              "Use AopProxyUtils.getSingletonTarget(bean), or keep advice, @Lazy and scoped"
                  + " proxies off this bean"),
          Map.entry(
              "org.hibernate.proxy.HibernateProxy",
              "Use Hibernate.unproxy(entity), or fetch the entity eagerly"),
          Map.entry("org.jboss.weld.proxy.WeldClientProxy", USE_THE_TARGET),
          Map.entry("io.quarkus.arc.ClientProxy", USE_THE_TARGET));

  /** The default names of CGLIB, Byte Buddy and Javassist. Nothing tells where their calls go. */
  private static final Pattern GENERAL_PURPOSE =
      Pattern.compile("\\$\\$EnhancerByCGLIB\\$\\$|\\$ByteBuddy\\$|_\\$\\$_jvst");

  private Proxies() {}

  /** Says why the objects of a class can't be watched, or null if it is no proxy. */
  public static @Nullable String problemOf(Class<?> type) {
    String remedy = remedyFor(type);
    return remedy == null
        ? null
        : type.getName()
            + " is a proxy, which holds none of the fields of the object behind it, so no change"
            + " would be seen. "
            + remedy;
  }

  /** Whether Mockito has made the class. It copies annotations, but declares nothing by them. */
  public static boolean isMock(Class<?> type) {
    return type.getName().contains("$MockitoMock$");
  }

  /** Returns the class of what is behind a proxy, if the proxy tells. Only Spring's do. */
  public static @Nullable Class<?> classBehind(Object proxy) throws ReflectiveOperationException {
    Class<?> decorating = interfaceOf(proxy.getClass(), SPRING_DECORATING);
    if (decorating != null) {
      return (Class<?>) decorating.getMethod("getDecoratedClass").invoke(proxy);
    }
    return interfaceOf(proxy.getClass(), SPRING) == null ? null : proxy.getClass().getSuperclass();
  }

  private static @Nullable String remedyFor(Class<?> type) {
    for (Map.Entry<String, String> marker : MARKERS) {
      if (interfaceOf(type, marker.getKey()) != null) {
        return marker.getValue();
      }
    }
    if (Proxy.isProxyClass(type)) {
      return USE_THE_TARGET;
    }
    return GENERAL_PURPOSE.matcher(type.getName()).find()
        ? USE_THE_TARGET + "; if it runs the methods on itself, give its class a name of your own"
        : null;
  }

  private static @Nullable Class<?> interfaceOf(Class<?> type, String name) {
    return type.getName().equals(name)
        ? type
        : Stream.of(type.getInterfaces())
            .map(each -> interfaceOf(each, name))
            .filter(Objects::nonNull)
            .findAny()
            .orElse(null);
  }
}
