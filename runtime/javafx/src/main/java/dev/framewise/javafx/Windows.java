package dev.framewise.javafx;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Reaches into all the windows that are showing. */
final class Windows {
  private Windows() {}

  /** Hears events before their handlers, also in later windows. Returns what stops that. */
  static <E extends Event> Runnable filter(EventType<E> type, EventHandler<? super E> filter) {
    ListChangeListener<Window> windows =
        change -> {
          while (change.next()) {
            change.getRemoved().forEach(window -> window.removeEventFilter(type, filter));
            change.getAddedSubList().forEach(window -> window.addEventFilter(type, filter));
          }
        };
    Window.getWindows().forEach(window -> window.addEventFilter(type, filter));
    Window.getWindows().addListener(windows);
    return () -> {
      Window.getWindows().removeListener(windows);
      Window.getWindows().forEach(window -> window.removeEventFilter(type, filter));
    };
  }

  /** The node of each window that gets the keys whenever that window does. */
  static Stream<Node> focusOwners() {
    return Window.getWindows().stream()
        .map(Window::getScene)
        .filter(Objects::nonNull)
        .map(Scene::getFocusOwner)
        .filter(Objects::nonNull);
  }

  static @Nullable Window of(Node node) {
    Scene scene = node.getScene();
    return scene == null ? null : scene.getWindow();
  }

  static Stream<Node> withParents(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent);
  }
}
