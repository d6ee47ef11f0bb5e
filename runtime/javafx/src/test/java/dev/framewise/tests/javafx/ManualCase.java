package dev.framewise.tests.javafx;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import org.junit.jupiter.api.AfterEach;

/** A form on a manual loop, for controls that are in no window. */
abstract class ManualCase {
  final ManualLoop loop = FrameLoop.manual();
  final Form form = new Form();
  final FormObserver observer = FormObserver.of(loop, form);

  @AfterEach
  void closeLoop() {
    loop.close();
  }
}
