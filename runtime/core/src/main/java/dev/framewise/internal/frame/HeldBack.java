package dev.framewise.internal.frame;

import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.IntList;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Values;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Slot;
import dev.framewise.spi.Calls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the last passes of leaving objects have captured in objects that stay. Those hear it with
 * the rest of the pass, as if nobody had looked before.
 */
final class HeldBack {
  private record Key(Slot slot, News news) {}

  private record Pair(@Nullable Object before, @Nullable Object after) {}

  private record Held(List<Reason> reasons, Map<Key, Pair> entries) {}

  private final Services services;
  private final ChangeLog log;
  private final Map<Mount, Held> held = new LinkedHashMap<>();

  HeldBack(Services services) {
    this.services = services;
    this.log = services.log();
  }

  /** Takes the mounts that stay out of this pass, with their entries. */
  void takeStaying() {
    IntList listed = services.schedule().thisPass.ids;
    int leaving = 0;
    for (int i = 0; i < listed.size(); i++) {
      Mount mount = services.mounts().get(listed.get(i));
      if (mount.isLeaving()) {
        listed.set(leaving++, mount.id());
      } else {
        held.put(
            mount,
            new Held(Stream.of(Reason.values()).filter(mount::has).toList(), takeEntries(mount)));
        mount.endPass();
      }
    }
    listed.truncate(leaving);
  }

  private Map<Key, Pair> takeEntries(Mount mount) {
    Map<Key, Pair> entries = new LinkedHashMap<>();
    for (int entry = mount.newestEntry(); entry != 0; entry = log.previous(entry)) {
      Key key = new Key(log.slot(mount, entry), News.of(log.tag(entry)));
      entries.put(
          key,
          key.news == News.VALUE
              ? new Pair(
                  log.kept(key.slot, entry, Calls.BEFORE), log.kept(key.slot, entry, Calls.AFTER))
              : new Pair(null, null));
    }
    log.forget(mount);
    return entries;
  }

  /** Joins what it holds with what the present capture has found. */
  void release() {
    if (!held.isEmpty()) {
      held.forEach(this::release);
      held.clear();
    }
  }

  private void release(Mount mount, Held earlier) {
    if (mount.isMounted()) {
      takeEntries(mount)
          .forEach(
              (key, later) ->
                  earlier.entries.merge(
                      key, later, (first, last) -> join(mount, key, first, last)));
      earlier.entries.forEach(
          (key, pair) -> log.add(mount, key.slot, key.news, pair.before, pair.after));
      earlier.reasons.forEach(mount::add);
      services.schedule().addToThisPass(mount);
    }
  }

  /** Null if the value was set back. */
  private @Nullable Pair join(Mount mount, Key key, Pair first, Pair last) {
    try {
      if (key.news == News.VALUE && Values.same(mount, key.slot, first.before, last.after)) {
        return null;
      }
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, mount, key.slot);
    }
    return new Pair(first.before, last.after);
  }
}
