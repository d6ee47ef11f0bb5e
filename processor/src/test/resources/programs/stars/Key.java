package stars;

import dev.framewise.*;
import java.util.*;
import stars.far.*;

public class Key {
  @State stars.LockObserver lock;

  public static void run(List<String> trace) {
    ManualLoop loop = FrameLoop.manual();
    KeyObserver key = KeyObserver.of(loop, new Key());
    key.setLock(LockObserver.of(loop, new Lock()));
    trace.add("turns " + key.getLock().getTurns());
  }
}

class Lock {
  @State int turns = 3;
  @State stars.KeyObserver key;
}
