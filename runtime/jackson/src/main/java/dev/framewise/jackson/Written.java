package dev.framewise.jackson;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import tools.jackson.databind.SerializationContext;

/** What one call of a mapper has met so far. It is an attribute of that call's context. */
final class Written {
  /** Why reading it back would not give all of the object. Only a file has to care. */
  final Set<String> losses = new LinkedHashSet<>();

  private final Set<Object> objects;

  /** Growing the set would take longer than filling it. */
  Written(int expectedObjects) {
    objects = Collections.newSetFromMap(new IdentityHashMap<>(expectedObjects));
  }

  static Written in(SerializationContext context) {
    Written written = (Written) context.getAttribute(Written.class);
    if (written == null) {
      written = new Written(0);
      context.setAttribute(Written.class, written);
    }
    return written;
  }

  /** Writes something that may repeat the objects around it. */
  static void apart(SerializationContext context, Runnable write) {
    Written outer = in(context);
    context.setAttribute(Written.class, new Written(0));
    write.run();
    context.setAttribute(Written.class, outer);
  }

  int count() {
    return objects.size();
  }

  boolean has(Object object) {
    return objects.contains(object);
  }

  /** Notes an object, and says whether it is new. */
  boolean add(Object object) {
    return objects.add(object);
  }
}
