package dev.framewise.internal.history;

import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.value.DocumentState;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sees to the models that a restore has put back, which are mounted only by the next pass. The
 * restore has written their fields already. This writes them again after each one's {@code
 * OnMount}, as they were before any of those hooks, so an edit that came in between is kept.
 */
final class Revival implements Follower {
  private final Document document;
  private final Schedule schedule;
  private final BitSet awaited = new BitSet();
  private @Nullable DocumentState beforeHooks;

  /** The pass that read {@link #beforeHooks}; 0 if an observer was mounting outside of one. */
  private long readIn;

  private Revival(Document document) {
    this.document = document;
    this.schedule = document.services.schedule();
  }

  static void await(Document document, List<Member> members) {
    Revival found = document.follower(Revival.class);
    Revival revival = found != null ? found : new Revival(document);
    if (found == null) {
      document.add(revival, true);
    }
    members.forEach(member -> revival.awaited.set(member.id));
    revival.readIn = 0;
    document.awaitFrameEnd();
  }

  @Override
  public void mounting(Member member) {
    if (awaited.get(member.id) && readIn != schedule.pass()) {
      beforeHooks = schedule.isInPass() ? document.read() : document.read(member);
      readIn = schedule.isInPass() ? schedule.pass() : 0;
    }
  }

  @Override
  public void mounted(Member member) {
    DocumentState target = beforeHooks;
    if (awaited.get(member.id) && target != null && target.find(member.id) != null) {
      awaited.clear(member.id);
      Restore restore = new Restore(document);
      try {
        restore.write(target, IntStream.of(member.id), target.cleared());
      } catch (RuntimeException failure) {
        document.services.calls().report(failure, member.mount(), "restore");
      }
      restore.tell(member.mount());
    }
  }

  /** A part goes with a parent that the restore has removed, even if it is put elsewhere. */
  @Override
  public void unmounted(Member member) {
    awaited.set(member.id);
  }

  @Override
  public void left(Member member) {
    awaited.clear(member.id);
  }

  @Override
  public void frameEnded(DocumentState state) {
    beforeHooks = null;
    if (awaited.isEmpty()) {
      document.remove(this);
    }
  }
}
