package dev.framewise.tests.editing;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Change;
import dev.framewise.ListDiff;
import dev.framewise.MapDiff;
import dev.framewise.SetDiff;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SetAndMapDiffTest {
  @Test
  void aSetDiffKeepsTheOrderOfItsSetsAndCannotBeChanged() {
    SetDiff<Integer> diff = SetDiff.between(Set.of(1, 2), new LinkedHashSet<>(List.of(9, 2, 5)));

    assertThat(diff.added()).containsExactly(9, 5);
    assertThat(diff.removed()).containsExactly(1);
    assertThatThrownBy(diff.added()::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void nullIsComparedWithASetThatRefusesIt() {
    Set<String> nothing = Collections.singleton(null);

    assertThat(SetDiff.between(Set.of("a"), nothing).added()).isEqualTo(nothing);
    assertThat(SetDiff.between(nothing, nothing).isEmpty()).isTrue();
  }

  @Test
  void aMapDiffTellsANullValueFromAnAbsentKey() {
    Map<String, Integer> before = new HashMap<>();
    before.put("gone", null);
    before.put("set", null);

    MapDiff<String, Integer> diff = MapDiff.between(before, Map.of("set", 1, "new", 2));

    assertThat(diff.added()).isEqualTo(Map.of("new", 2));
    assertThat(diff.removed()).containsOnlyKeys("gone");
    assertThat(diff.changed()).containsOnlyKeys("set");
    Change<Integer> change = diff.changed().get("set");
    assertThat(change.path()).isEqualTo("set");
    assertThat(change.before()).isNull();
    assertThat(change.after()).isEqualTo(1);
  }

  @Test
  void arraysInAMapCompareByContents() {
    assertThat(MapDiff.between(Map.of(1, new int[] {1}), Map.of(1, new int[] {1})).isEmpty())
        .isTrue();
  }

  @Test
  void aMapInAccessOrderIsNotReordered() {
    Map<String, Integer> cache = new LinkedHashMap<>(4, 1, true);
    cache.put("a", 1);
    cache.put("b", 2);

    assertThat(MapDiff.between(cache, Map.of("a", 1)).removed()).containsOnlyKeys("b");
    assertThat(MapDiff.between(Map.of("a", 1), cache).added()).containsOnlyKeys("b");
    assertThat(cache.keySet()).containsExactly("a", "b");
  }

  @Property(seed = "1", tries = 100)
  void applyingTheDiffsGivesTheNewMapAndKeys(
      @ForAll @Size(max = 12) Map<@IntRange(max = 20) Integer, Boolean> before,
      @ForAll @Size(max = 12) Map<@IntRange(max = 20) Integer, Boolean> after) {
    MapDiff<Integer, Boolean> entries = MapDiff.between(before, after);
    Map<Integer, Boolean> map = new HashMap<>(before);
    entries.removed().forEach(map::remove);
    entries.added().forEach(map::putIfAbsent);
    entries.changed().forEach((key, change) -> map.replace(key, change.before(), change.after()));
    SetDiff<Integer> keys = SetDiff.between(before.keySet(), after.keySet());
    Set<Integer> set = new HashSet<>(before.keySet());
    set.removeAll(keys.removed());
    set.addAll(keys.added());

    assertThat(map).isEqualTo(after);
    assertThat(set).isEqualTo(after.keySet());
    assertThat(entries.isEmpty()).isEqualTo(before.equals(after));
  }

  private static Change<Object> change(String key, Object before, Object after) {
    return MapDiff.<String, Object>between(Map.of(key, before), Map.of(key, after))
        .changed()
        .get(key);
  }

  @Test
  void changesAreEqualByPathAndContents() {
    Change<Object> change = change("a", new int[] {1}, 2);

    assertThat(change)
        .isEqualTo(change("a", new int[] {1}, 2))
        .hasSameHashCodeAs(change("a", new int[] {1}, 2))
        .isNotEqualTo("a");
    assertThat(
            List.of(
                change("b", new int[] {1}, 2),
                change("a", new int[] {3}, 2),
                change("a", new int[] {1}, 3)))
        .allSatisfy(
            other -> assertThat(other).isNotEqualTo(change).doesNotHaveSameHashCodeAs(change));
  }

  @Test
  void diffsPrintWhatTheyFound() {
    assertThat(SetDiff.between(Set.of(1), Set.of(2)))
        .hasToString("SetDiff[added=[2], removed=[1]]");
    assertThat(MapDiff.between(Map.of("a", 1, "b", 2), Map.of("a", 3, "c", 4)))
        .hasToString("MapDiff[added={c=4}, removed={b=2}, changed={a=a: 1 -> 3}]");
    assertThat(ListDiff.between(List.of("a"), List.of("b")))
        .hasToString("ListDiff[Removal[index=0, element=a], Insertion[index=0, element=b]]");
  }

  @Test
  void aSetDiffIsEmptyOnlyIfNothingCameOrWent() {
    assertThat(SetDiff.between(Set.of(1), Set.of(1)).isEmpty()).isTrue();
    assertThat(SetDiff.between(Set.of(1), Set.of(1, 2)).isEmpty()).isFalse();
    assertThat(SetDiff.between(Set.of(1, 2), Set.of(1)).isEmpty()).isFalse();
  }

  @Test
  void theDiffsOfEnumSetsAndEnumMapsHoldOnlyWhatDiffers() {
    SetDiff<DayOfWeek> days =
        SetDiff.between(EnumSet.of(MONDAY, FRIDAY), EnumSet.of(FRIDAY, SUNDAY));
    assertThat(days.added()).containsExactly(SUNDAY);
    assertThat(days.removed()).containsExactly(MONDAY);

    MapDiff<DayOfWeek, Integer> hours =
        MapDiff.between(
            new EnumMap<>(Map.of(MONDAY, 8, FRIDAY, 6)),
            new EnumMap<>(Map.of(FRIDAY, 6, SUNDAY, 0)));
    assertThat(hours.added()).containsOnlyKeys(SUNDAY);
    assertThat(hours.removed()).containsOnlyKeys(MONDAY);
    assertThat(hours.changed()).isEmpty();
  }

  @Test
  void theDiffOfPropertiesHoldsOnlyWhatDiffers() {
    Properties before = new Properties();
    before.setProperty("host", "here");
    Properties after = (Properties) before.clone();
    after.setProperty("port", "80");
    MapDiff<Object, Object> diff = MapDiff.between(before, after);
    assertThat(diff.added()).containsOnlyKeys("port");
    assertThat(diff.removed()).isEmpty();
  }

  @Test
  void whatWasAddedIsFoundByAnEqualElement() {
    SetDiff<List<Integer>> diff = SetDiff.between(Set.of(), Set.of(List.of(1)));
    assertThat(diff.added().contains(List.of(1))).isTrue();
  }
}
