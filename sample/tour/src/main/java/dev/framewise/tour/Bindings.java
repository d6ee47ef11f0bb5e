package dev.framewise.tour;

import dev.framewise.Binding;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.State;
import java.util.List;

/**
 * A binding is a value that a control can read and write. Decorators react to writes, or refuse
 * them.
 */
final class Bindings {
  @State private String code = "";

  private String theme = "light";

  void saveTheme(String chosen) {
    theme = chosen;
    System.out.println("saved " + chosen);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      Bindings model = new Bindings();
      Binding<String> code =
          BindingsObserver.of(loop, model)
              .codeBinding()
              .afterSet(text -> System.out.println("afterSet " + text))
              .afterChange(text -> System.out.println("afterChange " + text))
              .onlyIf(text -> text.length() < 5);
      code.onChange((before, after) -> System.out.println("the control shows " + after));

      for (String typed : List.of("1234", "1234", "12345")) {
        System.out.println("> type " + typed);
        code.set(typed);
        loop.tick();
      }
      System.out.println("the model has " + model.code);

      // Any getter and setter make a binding too.
      Binding<String> theme = loop.binding(() -> model.theme, model::saveTheme);
      theme.onChange((before, after) -> System.out.println(before + " -> " + after));
      System.out.println("> choose dark");
      theme.set("dark");
      loop.tick();
    }
  }
}
