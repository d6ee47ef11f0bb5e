package dev.framewise.tour;

import dev.framewise.Binding;
import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;

/** Children write to their parent through a binding, and need not know who the parent is. */
final class UnsavedChanges {
  static final class FieldEditor {
    final Binding<Boolean> hasChanges;
    @State String text = "";

    FieldEditor(Binding<Boolean> hasChanges) {
      this.hasChanges = hasChanges;
    }

    @OnChange("text")
    void edited() {
      hasChanges.set(true);
    }
  }

  @State boolean hasChanges;
  @Child final List<FieldEditor> editors = new ArrayList<>();

  @OnMount
  void build(UnsavedChangesObserver self) {
    editors.add(new FieldEditor(self.hasChangesBinding()));
    editors.add(new FieldEditor(self.hasChangesBinding()));
  }

  @OnChange("hasChanges")
  void changed(boolean unsaved) {
    System.out.println("unsaved changes: " + unsaved);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      UnsavedChanges form = new UnsavedChanges();
      UnsavedChangesObserver.of(loop, form);
      loop.tick();

      for (FieldEditor editor : form.editors) {
        System.out.println("> edit a field");
        editor.text = "edited";
        loop.tick();
      }
    }
  }
}
