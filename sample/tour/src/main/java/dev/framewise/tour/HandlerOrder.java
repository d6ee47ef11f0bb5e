package dev.framewise.tour;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.LiveValue;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.State;
import org.jspecify.annotations.Nullable;

/** Handlers run children first, and within one object in source order. */
final class HandlerOrder {
  static final class Button {
    @Observed final LiveValue<String> text;

    Button(LiveValue<String> text) {
      this.text = text;
    }

    @OnChange("text")
    void first(String text) {
      System.out.println("button's first: " + text);
    }

    @OnChange("text")
    void second(String text) {
      System.out.println("button's second: " + text);
    }
  }

  @State String text = "";
  @Child @Nullable Button button;

  @OnMount
  void build(HandlerOrderObserver self) {
    button = new Button(self.textValue());
  }

  @OnChange("text")
  void changed(String text) {
    System.out.println("parent's: " + text);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      HandlerOrder parent = new HandlerOrder();
      HandlerOrderObserver.of(loop, parent);
      loop.tick();

      System.out.println("> type hello");
      parent.text = "hello";
      loop.tick();
    }
  }
}
