package dev.framewise.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Binding;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BindingTest extends LoopFixture {
  @ObserverOptions(sweep = false)
  class Volume {
    @State int level;
    @State List<String> tags = new ArrayList<>();

    void setLevel(int value) {
      level = Math.min(value, 10);
    }

    @OnChange("level")
    void changed(int after) {
      log("level", after);
    }
  }

  final Volume volume = new Volume();
  final BindingTest_VolumeObserver observer = BindingTest_VolumeObserver.of(loop, volume);
  final Binding<Integer> level = observer.levelBinding();

  @Test
  void afterSetRunsAtEverySetOnceTheModelHasIt() {
    Binding<Integer> binding = level.afterSet(value -> log("set", value, volume.level));
    binding.set(1);
    binding.set(1);
    assertThat(logged()).containsExactly("set 1 1", "set 1 1");
  }

  @Test
  void afterChangeRunsOnlyAtASetThatChangedTheValue() {
    Binding<Integer> binding = level.afterChange(value -> log("changed", value));
    List.of(0, 10, 10, 99, 0).forEach(binding::set);
    assertThat(logged()).containsExactly("changed 10", "changed 0");
  }

  @Test
  void afterChangeComparesContainersByContents() {
    Binding<List<String>> binding = observer.tagsBinding().afterChange(value -> log(value));
    binding.set(List.of());
    binding.set(List.of("a"));
    assertThat(logged()).containsExactly("[a]");
  }

  @Test
  void onlyIfIgnoresOtherSets() {
    Binding<Integer> binding = level.onlyIf(value -> value % 2 == 0);
    binding.set(2);
    binding.set(3);
    assertThat(binding.get()).isEqualTo(2);
    assertThat(frame()).containsExactly("level 2");
  }

  @Test
  void decoratorsLeaveTheOriginalAloneAndSeeNoOtherWrite() {
    Binding<Integer> decorated =
        level
            .onlyIf(value -> false)
            .afterSet(value -> log("set"))
            .afterChange(value -> log("changed"));
    level.set(1);
    observer.setLevel(2);
    assertThat(decorated.get()).isEqualTo(2);
    assertThat(frame()).containsExactly("level 2");
  }

  @Test
  void aMappedBindingConvertsBothWays() {
    Binding<String> text = level.map(value -> Integer.toString(value), Integer::parseInt);
    text.onChange((before, after) -> log("text", before, after));
    text.set("42");
    assertThat(text.get()).isEqualTo("10");
    assertThat(frame()).containsExactly("level 10", "text 0 10");
    assertThatThrownBy(() -> text.set("loud")).isInstanceOf(NumberFormatException.class);
    assertThat(volume.level).isEqualTo(10);
  }

  @Test
  void decoratorsRunOnTheLoopsThreadWhoeverSets() {
    Binding<Integer> binding =
        level
            .afterSet(value -> log("set", loop.isLoopThread()))
            .afterChange(value -> log("changed", loop.isLoopThread()))
            .onlyIf(value -> loop.isLoopThread());
    offThread(() -> binding.set(1));
    assertThat(logged()).isEmpty();
    assertThat(frame()).containsExactly("set true", "changed true", "level 1");
  }

  @Test
  void aBindingOfPlainCodeReadsWritesAndTells() {
    Map<String, String> settings = new HashMap<>();
    Binding<String> theme =
        loop.binding(() -> settings.get("theme"), value -> settings.put("theme", value));
    theme.onChange((before, after) -> log(before, after));
    theme.set("dark");
    assertThat(theme.get()).isEqualTo("dark");
    assertThat(frame()).containsExactly("null dark");
    settings.clear();
    assertThat(frame()).containsExactly("dark null");
  }

  @Test
  void anObserversBindingOfPlainCodeHasItsObjectChecked() {
    skipFrame();
    observer.binding(() -> volume.level, volume::setLevel).set(4);
    assertThat(frame()).containsExactly("level 4");
  }

  @ObserverOptions(sweep = false)
  class Slider {
    @Observed Binding<Integer> value;

    @Render
    void render() {
      log("slider", value.get());
    }
  }

  @Test
  void aHolderOfABindingFollowsItThoughNeitherSideIsSwept() {
    Slider slider = new Slider();
    slider.value = level.map(value -> value * 10, value -> value / 10);
    BindingTest_SliderObserver.of(loop, slider);
    skipFrame();
    slider.value.set(30);
    assertThat(frame()).containsExactly("slider 30", "level 3");
    observer.setLevel(4);
    assertThat(frame()).containsExactly("slider 40", "level 4");
  }

  @Test
  void aHolderOfABindingOfPlainCodeFollowsItToo() {
    AtomicInteger plain = new AtomicInteger();
    Slider slider = new Slider();
    slider.value = loop.binding(plain::get, plain::set);
    BindingTest_SliderObserver.of(loop, slider);
    skipFrame();
    plain.set(1);
    assertThat(frame()).containsExactly("slider 1");
  }
}
