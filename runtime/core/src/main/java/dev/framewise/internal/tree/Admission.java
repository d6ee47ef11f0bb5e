package dev.framewise.internal.tree;

import dev.framewise.internal.declare.Proxies;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import java.lang.reflect.Modifier;

/** Decides whether an object in a field is mounted, only held, or refused. */
final class Admission {
  private Admission() {}

  /** Whether the object is to be mounted. Throws if it may hide a model that nobody would hear. */
  static boolean mounts(Services services, Slot field, Object object)
      throws ReflectiveOperationException {
    if (services.ignored().test(object)) {
      return false;
    } else if (Plan.isModel(object)) {
      return true; // The plan of a proxy that extends a model refuses it.
    }
    String problem = Proxies.problemOf(object.getClass());
    if (problem != null && mayHideModel(field, object)) {
      throw new IllegalStateException(field.label() + " can't hold this object: " + problem);
    }
    return false;
  }

  /** In doubt, an environment field is taken to hold a service, and any other a model. */
  private static boolean mayHideModel(Slot field, Object proxy)
      throws ReflectiveOperationException {
    Class<?> behind = Proxies.classBehind(proxy);
    if (behind != null && Plan.isModelClass(behind)) {
      return true;
    }
    return !field.environment && (behind == null || Modifier.isAbstract(behind.getModifiers()));
  }
}
