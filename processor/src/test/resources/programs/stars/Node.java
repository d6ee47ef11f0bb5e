package stars;

import dev.framewise.*;
import java.util.*;
import stars.far.*;

/** Its own observer wins over the one that the import will bring. */
public class Node {
  @State int depth = 2;
  @State stars.NodeObserver self;

  @OnMount void mounted(NodeObserver observer) { self = observer; }

  public static void run(List<String> trace) {
    trace.add("depth " + NodeObserver.of(FrameLoop.manual(), new Node()).getSelf().getDepth());
  }
}
