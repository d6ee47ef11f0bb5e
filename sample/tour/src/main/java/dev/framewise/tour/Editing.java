package dev.framewise.tour;

import dev.framewise.Draft;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.State;

/** A form gets undo, "unsaved changes" and a number field with no code in its model. */
final class Editing {
  @State String item = "Tea";
  @State int amount = 1;

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      EditingObserver form = EditingObserver.of(loop, new Editing());
      History history = form.history();
      Draft<Integer> amount = form.amountBinding().asText(String::valueOf, Integer::valueOf);

      form.watch(() -> amount.text().get() + " " + form.getItem())
          .onChange((before, after) -> System.out.println("shows " + after));
      amount.error().onChange((before, after) -> System.out.println("error: " + after));
      history.modified().onChange((was, is) -> System.out.println(is ? "unsaved" : "saved"));

      act(loop, "choose coffee", () -> form.setItem("Coffee"));
      act(loop, "type 02", () -> amount.text().set("02"));
      act(loop, "undo", history::undo);
      act(loop, "redo", history::redo);
      act(loop, "save", history::markSaved);
      act(loop, "type 25", () -> amount.text().set("25"));
      act(loop, "type 25x", () -> amount.text().set("25x"));
      act(loop, "revert", history::revert);
    }
  }

  private static void act(ManualLoop loop, String name, Runnable action) {
    System.out.println("> " + name);
    action.run();
    loop.tick();
  }
}
