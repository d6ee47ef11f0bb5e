package dev.framewise.internal.tree;

import dev.framewise.internal.declare.MethodDeclaration.Hook;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.SingleCall;
import dev.framewise.internal.plan.Method;
import java.util.List;

/** Runs lifecycle hooks. */
record Hooks(Services services) {
  private static final Object[] NO_VALUES = {};

  void run(List<Mount> mounts, Hook hook) {
    for (Mount mount : mounts) {
      run(mount, hook);
    }
  }

  void run(Mount mount, Hook hook) {
    for (Method method : mount.plan.hooks) {
      if (method.role() == hook) {
        Object scope = method.hasParameters() ? services.api().hookScope(mount) : method;
        services.calls().call(mount, new SingleCall(method, scope, NO_VALUES), "");
      }
    }
  }
}
