package obscured;

import dev.framewise.*;
import java.util.*;

/** The packages of its bases are named like variables of the observer. */
public class Pane extends first.Pane {
  final List<String> sizes = new ArrayList<>();

  @OnMount void wide(model.PaneObserver base) { sizes.add("width " + base.getWidth()); }

  @OnMount private void high(first.PaneObserver base) { sizes.add("height " + base.getHeight()); }

  public static void run(List<String> trace) {
    trace.addAll(PaneObserver.of(FrameLoop.manual(), new Pane()).model().sizes);
  }
}
