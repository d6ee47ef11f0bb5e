package dev.framewise.tests.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.State;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  record Point(int x, int y) {}

  /** A model that must never be asked what it equals. */
  static class Part {
    @Published int size;

    @Override
    public boolean equals(Object other) {
      throw new AssertionError("equals");
    }

    @Override
    public int hashCode() {
      throw new AssertionError("hashCode");
    }
  }

  static class Sheet {
    @State Point point = new Point(1, 2);
    @State double ratio = Double.NaN;
    @State float weight = Float.NaN;
    @State double[] samples = {Double.NaN, 0.0};
    @State Object anything = new ArrayList<String>();
    @Observed Part shared = new Part();
    @Observed final Set<Part> members = Collections.newSetFromMap(new IdentityHashMap<>());
    @Child final List<Part> parts = new ArrayList<>(List.of(new Part()));

    @State(identity = true)
    List<String> big = new ArrayList<>();

    @State(copy = "copyOf")
    Dimension extent = new Dimension(1, 1);

    final List<String> changed = new ArrayList<>();
    final List<Object> values = new ArrayList<>();

    Dimension copyOf(Dimension size) {
      return new Dimension(size);
    }

    @OnChange
    void any(Changes changes) {
      changes.forEach(change -> changed.add(change.path()));
    }

    @OnChange("big")
    void bigChanged(List<String> after) {
      values.add(after);
    }

    @OnChange("extent")
    void extentChanged(Dimension before, Dimension after) {
      values.addAll(List.of(before.width, after.width));
    }
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final Sheet sheet = new Sheet();

  @BeforeEach
  void mount() {
    ComparisonTest_SheetObserver.of(loop, sheet);
    loop.tick();
  }

  private List<String> changedBy(Runnable edit) {
    sheet.changed.clear();
    edit.run();
    loop.tick();
    return sheet.changed;
  }

  @Test
  void valuesCompareByEqualsAndMayBeNull() {
    assertThat(changedBy(() -> sheet.point = new Point(1, 2))).isEmpty();
    assertThat(changedBy(() -> sheet.point = null)).containsExactly("point");
    assertThat(changedBy(() -> sheet.point = new Point(1, 2))).containsExactly("point");
  }

  @Test
  void notANumberEqualsItselfAndTheTwoZerosDiffer() {
    assertThat(changedBy(() -> sheet.ratio = Double.NaN)).isEmpty();
    assertThat(changedBy(() -> sheet.weight = 0f)).containsExactly("weight");
    assertThat(changedBy(() -> sheet.weight = -0f)).containsExactly("weight");
    assertThat(changedBy(() -> sheet.samples[1] = -0.0)).containsExactly("samples");
  }

  @Test
  void anIdentityFieldIsNeitherScannedNorCopied() {
    assertThat(changedBy(() -> sheet.big.add("unseen"))).isEmpty();
    assertThat(changedBy(() -> sheet.big = new ArrayList<>(sheet.big))).containsExactly("big");
    assertThat(sheet.values).singleElement().isSameAs(sheet.big);
  }

  @Test
  void modelsCompareByIdentity() {
    assertThat(changedBy(() -> sheet.shared = new Part())).containsExactly("shared");
    assertThat(changedBy(() -> sheet.parts.set(0, new Part()))).containsExactly("parts");
    assertThat(changedBy(() -> sheet.members.add(new Part()))).containsExactly("members");
    assertThat(changedBy(() -> {})).isEmpty();
  }

  @Test
  void aValueGoesByItsClassAtRunTime() {
    List<String> list = new ArrayList<>(List.of("a"));

    assertThat(changedBy(() -> sheet.anything = list)).containsExactly("anything");
    assertThat(changedBy(() -> list.add("b"))).containsExactly("anything");
  }

  @Test
  void aCopyMethodRevealsAChangeInPlace() {
    assertThat(changedBy(() -> sheet.extent.width = 5)).containsExactly("extent");
    assertThat(sheet.values).containsExactly(1, 5);
    assertThat(changedBy(() -> {})).isEmpty();
  }
}
