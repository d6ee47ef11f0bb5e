package dev.framewise.benchmarks.models;

import dev.framewise.benchmarks.contenders.Tally;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeSupport;

/** A JavaBean with eight bound properties. */
abstract class Bean {
  final PropertyChangeSupport support = new PropertyChangeSupport(this);
  private int a;
  private int b;
  private int c;
  private int d;
  private int e;
  private int f;
  private int g;
  private int h;

  @SuppressWarnings("AssignmentExpression") // Arguments go left to right: the old, then the new.
  final void write(int field, int value) {
    switch (field) {
      case 0 -> support.firePropertyChange("a", a, a = value);
      case 1 -> support.firePropertyChange("b", b, b = value);
      case 2 -> support.firePropertyChange("c", c, c = value);
      case 3 -> support.firePropertyChange("d", d, d = value);
      case 4 -> support.firePropertyChange("e", e, e = value);
      case 5 -> support.firePropertyChange("f", f, f = value);
      case 6 -> support.firePropertyChange("g", g, g = value);
      default -> support.firePropertyChange("h", h, h = value);
    }
  }

  final void aChanged(PropertyChangeEvent event) {
    Tally.changed((Integer) event.getOldValue(), (Integer) event.getNewValue());
  }

  final void bChanged(PropertyChangeEvent event) {
    Tally.changed((Integer) event.getOldValue(), (Integer) event.getNewValue());
  }

  final void cChanged(PropertyChangeEvent event) {
    Tally.changed((Integer) event.getOldValue(), (Integer) event.getNewValue());
  }

  final void dChanged(PropertyChangeEvent event) {
    Tally.changed((Integer) event.getOldValue(), (Integer) event.getNewValue());
  }

  final void eChanged(PropertyChangeEvent event) {
    Tally.changed((Integer) event.getOldValue(), (Integer) event.getNewValue());
  }

  final void fChanged(PropertyChangeEvent event) {
    Tally.changed((Integer) event.getOldValue(), (Integer) event.getNewValue());
  }

  final void gChanged(PropertyChangeEvent event) {
    Tally.changed((Integer) event.getOldValue(), (Integer) event.getNewValue());
  }

  final void hChanged(PropertyChangeEvent event) {
    Tally.changed((Integer) event.getOldValue(), (Integer) event.getNewValue());
  }
}
