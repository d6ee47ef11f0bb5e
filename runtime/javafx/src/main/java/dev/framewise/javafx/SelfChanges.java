package dev.framewise.javafx;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;

/**
 * Knows when a control is adapting to a new range, new items or another setting, so that what it
 * does to its value then is no edit, and shows the model's value again when it has finished.
 *
 * <p>A control adapts in listeners of its own and of its skin, and JavaFX calls listeners in the
 * order of their adding. So ours are kept last: until they have heard of a change, it is under way.
 */
final class SelfChanges {
  private interface Watch {
    boolean isUnderWay();

    void start();

    void stop();
  }

  private final ControlBinding tie;
  private final List<Watch> watches = new ArrayList<>();

  /** For something that has no skin. */
  SelfChanges(ControlBinding tie) {
    this.tie = tie;
    tie.ignoreWhile(() -> watches.stream().anyMatch(Watch::isUnderWay));
  }

  SelfChanges(ControlBinding tie, Control control) {
    this(tie);
    tie.listen(control.skinProperty(), this::goLast);
  }

  SelfChanges onSettings(ObservableValue<?>... settings) {
    for (ObservableValue<?> setting : settings) {
      add(new SettingWatch(setting));
    }
    return this;
  }

  /** Watches both for another list, and for changes in the list. */
  SelfChanges onItems(ObservableValue<? extends @Nullable ObservableList<?>> items) {
    add(new ItemsWatch(items));
    return this;
  }

  private void add(Watch watch) {
    watches.add(watch);
    watch.start();
    tie.onEnd(watch::stop);
  }

  private void goLast() {
    for (Watch watch : watches) {
      // One that is waiting to hear of its change would miss it.
      if (tie.isOpen() && !watch.isUnderWay()) {
        watch.stop();
        watch.start();
      }
    }
  }

  /** Shows at once, or the program's next call might set the very value that the control chose. */
  private void finished() {
    goLast();
    tie.show();
    tie.showAfterFrame(); // That may have read a value which is gone before a frame sees it.
  }

  private final class SettingWatch implements Watch {
    private final ObservableValue<?> setting;
    private @Nullable Object known;
    private final ChangeListener<@Nullable Object> changed =
        (source, before, after) -> {
          known = source.getValue();
          finished();
        };

    SettingWatch(ObservableValue<?> setting) {
      this.setting = setting;
      known = setting.getValue();
    }

    @Override
    public boolean isUnderWay() {
      return !Objects.equals(known, setting.getValue());
    }

    @Override
    public void start() {
      setting.addListener(changed);
    }

    @Override
    public void stop() {
      setting.removeListener(changed);
    }
  }

  private final class ItemsWatch implements Watch {
    private final ObservableValue<? extends @Nullable ObservableList<?>> items;
    private ObservableList<?> known;
    private boolean changing;

    // A list tells all its invalidation listeners before any change listener.
    private final InvalidationListener begins = list -> changing = true;
    private final ListChangeListener<@Nullable Object> ends = change -> heard();

    // A change listener would miss a new list that is equal to the old.
    private final InvalidationListener replaced = property -> heard();

    ItemsWatch(ObservableValue<? extends @Nullable ObservableList<?>> items) {
      this.items = items;
      known = present();
    }

    private ObservableList<?> present() {
      ObservableList<?> list = items.getValue();
      return list == null ? FXCollections.emptyObservableList() : list;
    }

    private void heard() {
      stop();
      known = present();
      changing = false;
      finished();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean isUnderWay() {
      return changing || known != present();
    }

    @Override
    public void start() {
      items.addListener(replaced);
      known.addListener(begins);
      known.addListener(ends);
    }

    @Override
    public void stop() {
      items.removeListener(replaced);
      known.removeListener(begins);
      known.removeListener(ends);
    }
  }
}
