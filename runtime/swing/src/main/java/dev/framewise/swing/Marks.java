package dev.framewise.swing;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import javax.swing.DefaultListSelectionModel;
import javax.swing.ListSelectionModel;

/** What a selection model holds: the selected indexes, the anchor, and the lead that has focus. */
record Marks(BitSet selected, int anchor, int lead) {
  static Marks of(ListSelectionModel model) {
    BitSet selected = new BitSet();
    for (int index : model.getSelectedIndices()) {
      selected.set(index);
    }
    return new Marks(selected, model.getAnchorSelectionIndex(), model.getLeadSelectionIndex());
  }

  /** The function gives -1 for an index that has no counterpart. */
  Marks map(IntUnaryOperator newIndex) {
    return new Marks(
        IndexMap.map(selected, newIndex),
        anchor < 0 ? -1 : newIndex.applyAsInt(anchor),
        lead < 0 ? -1 : newIndex.applyAsInt(lead));
  }

  /** Touches only what differs. An anchor or lead of -1 is left to the model. */
  void applyTo(ListSelectionModel model) {
    if (!selected.equals(of(model).selected)) {
      select(model);
    }
    if (anchor >= 0 && anchor != model.getAnchorSelectionIndex()) {
      model.setAnchorSelectionIndex(anchor);
    }
    // The interface can move the lead only by changing the selection.
    if (lead >= 0
        && lead != model.getLeadSelectionIndex()
        && model instanceof DefaultListSelectionModel movable) {
      if (model.getAnchorSelectionIndex() < 0) {
        model.setAnchorSelectionIndex(lead);
      }
      movable.moveLeadSelectionIndex(lead);
    }
  }

  private void select(ListSelectionModel model) {
    boolean adjusting = model.getValueIsAdjusting();
    model.setValueIsAdjusting(true);
    if (selected.isEmpty()) {
      model.clearSelection();
    }
    for (int first = selected.nextSetBit(0), end = -1;
        first >= 0;
        first = selected.nextSetBit(end)) {
      boolean replaces = end < 0;
      end = selected.nextClearBit(first);
      if (replaces) {
        model.setSelectionInterval(first, end - 1);
      } else {
        model.addSelectionInterval(first, end - 1);
      }
    }
    model.setValueIsAdjusting(adjusting);
  }
}
