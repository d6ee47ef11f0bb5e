package dev.framewise.javafx;

import dev.framewise.Binding;
import dev.framewise.javafx.ModelRows.Entry;
import dev.framewise.javafx.ModelRows.News;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.MultipleSelectionModel;
import org.jspecify.annotations.Nullable;

/** Ties the selection of a list or table view to the keys of many rows. */
final class SelectionsBinding<R, K> {
  private final ControlBinding tie;
  private final RowView<R> view;
  private final Binding<Set<K>> binding;
  private final KeyTypeCheck keyTypes;
  private final InvalidationListener listener = indices -> selected();
  private ObservableList<Integer> indices = FXCollections.emptyObservableList();

  /** A key may be null or repeated, so it does not tell which rows are meant. */
  private final Set<Entry<R>> chosen = new HashSet<>();

  /** The keys that the binding held when those were chosen. */
  private Set<K> chosenKeys = Set.of();

  private @Nullable KeyedList<R> chosenFrom;

  private SelectionsBinding(RowView<R> view, Binding<Set<K>> binding) {
    this.tie = view.tie;
    this.view = view;
    this.binding = binding;
    keyTypes = new KeyTypeCheck(tie);
  }

  static <R, K> void open(RowView<R> view, Binding<Set<K>> binding) {
    SelectionsBinding<R, K> bound = new SelectionsBinding<>(view, binding);
    view.tie.follow(binding, view.<Set<K>>whenSettled(bound::show));
    bound.listen();
    view.tie.listen(view.selection, bound::listen);
    view.tie.onEnd(() -> bound.indices.removeListener(bound.listener));
  }

  private void listen() {
    MultipleSelectionModel<R> model = view.selection.getValue();
    indices.removeListener(listener);
    indices = model == null ? FXCollections.emptyObservableList() : model.getSelectedIndices();
    indices.addListener(listener);
  }

  @SuppressWarnings("unchecked") // The keys are said to be Ks.
  private void selected() {
    if (!tie.isEdit()) {
      return;
    }
    KeyedList<R> list = view.list();
    if (list == null) {
      view.reportNoKeys();
      return;
    }
    Set<K> keys = new LinkedHashSet<>();
    chosen.clear();
    for (int index : selectedIndices()) {
      Entry<R> entry = list.entryAt(view.rows(), index);
      chosen.add(entry);
      Object key = list.model.keyOf(entry.row());
      if (key != null) {
        keys.add((K) key);
      }
    }
    chosenKeys = new HashSet<>(keys);
    tie.edit(binding, keys);
  }

  private int[] selectedIndices() {
    int size = view.rows() == null ? 0 : view.rows().size();
    return view.selection.getValue().getSelectedIndices().stream()
        .mapToInt(Integer::intValue)
        .filter(index -> index >= 0 && index < size)
        .toArray();
  }

  private void show(@Nullable Set<K> wanted) {
    MultipleSelectionModel<R> model = view.selection.getValue();
    KeyedList<R> list = view.list();
    if (list == null) {
      model.clearSelection();
      return;
    }
    int[] due = choose(Objects.requireNonNullElse(wanted, Set.of()), list);
    if (!Arrays.equals(due, selectedIndices()) || hasLostItsLead(model)) {
      model.clearSelection();
      if (due.length > 0) {
        model.selectIndices(due[0], Arrays.copyOfRange(due, 1, due.length));
      }
    }
  }

  /** JavaFX may shift the selected rows rightly, and keep another as the selected item. */
  @SuppressWarnings("ReferenceEquality")
  private boolean hasLostItsLead(MultipleSelectionModel<R> model) {
    int lead = model.getSelectedIndex();
    return lead >= 0
        && (lead >= view.rows().size() || view.rows().get(lead) != model.getSelectedItem());
  }

  /** Chooses a row for each key that has none, and returns the indices of all, in order. */
  @SuppressWarnings("ReferenceEquality") // Lists are equal when their rows are.
  private int[] choose(Set<K> wanted, KeyedList<R> list) {
    boolean sameKeys = chosenKeys.equals(wanted);
    if (!sameKeys) {
      chosenKeys = new HashSet<>(wanted);
    }
    if (list != chosenFrom) {
      chosenFrom = list;
      chosen.clear();
    }
    Set<@Nullable Object> lacking = new HashSet<>(wanted);
    chosen.removeIf(
        entry -> {
          Object key = list.model.keyOf(entry.row());
          boolean stays =
              entry.news() != News.GONE && (key == null ? sameKeys : wanted.contains(key));
          if (stays) {
            lacking.remove(key);
          }
          return !stays;
        });
    List<R> rows = view.rows();
    int[] present = selectedIndices();
    if (lacking.isEmpty()
        && present.length == chosen.size()
        && IntStream.of(present).allMatch(index -> chosen.contains(list.entryAt(rows, index)))) {
      return present;
    }
    IntStream.Builder due = IntStream.builder();
    for (int at = 0; at < list.size(); at++) {
      Entry<R> entry = list.entryAt(list, at);
      if (!lacking.isEmpty()
          && entry.news() != News.GONE
          && KeyedList.viewIndex(rows, at) >= 0
          && lacking.remove(list.model.keyOf(entry.row()))) {
        chosen.add(entry);
      }
      if (chosen.contains(entry)) {
        due.add(KeyedList.viewIndex(rows, at));
      }
    }
    lacking.stream()
        .filter(Objects::nonNull)
        .findAny()
        .ifPresent(key -> keyTypes.check(key, list.stream().map(list.model::keyOf)));
    return due.build().filter(index -> index >= 0).sorted().toArray();
  }
}
