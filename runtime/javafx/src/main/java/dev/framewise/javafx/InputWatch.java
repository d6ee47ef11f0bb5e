package dev.framewise.javafx;

import dev.framewise.FrameLoop;
import javafx.collections.ListChangeListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.stage.Window;

/** Asks a loop for a frame after each event in any window, since a handler may write a field. */
final class InputWatch {
  private InputWatch() {}

  /** A filter runs before the event's handlers, and the frame for which it asks after them. */
  static void start(FrameLoop loop) {
    EventHandler<Event> filter = event -> loop.requestFrame();
    ListChangeListener<Window> windows =
        change -> {
          while (change.next()) {
            change.getRemoved().forEach(window -> window.removeEventFilter(Event.ANY, filter));
            change.getAddedSubList().forEach(window -> window.addEventFilter(Event.ANY, filter));
          }
          loop.requestFrame();
        };
    Window.getWindows().forEach(window -> window.addEventFilter(Event.ANY, filter));
    Window.getWindows().addListener(windows);
    loop.own(
        () -> {
          Window.getWindows().removeListener(windows);
          Window.getWindows().forEach(window -> window.removeEventFilter(Event.ANY, filter));
        });
  }
}
