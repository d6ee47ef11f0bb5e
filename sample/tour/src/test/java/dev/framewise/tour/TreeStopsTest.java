package dev.framewise.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeStopsTest {
  @Test
  void aButtonsHandlersRunBeforeItsParents() throws Exception {
    assertThat(Printed.by(HandlerOrder::main))
        .isEqualTo(
            """
        > type hello
        button's first: hello
        button's second: hello
        parent's: hello
        """);
  }

  @Test
  void aWriteOnAppearingStartsAHandlerThatRunsToTheLimit() throws Exception {
    assertThat(Printed.by(WriteOnAppear::main))
        .isEqualTo(
            """
        frame 2 frame 3 frame 4 frame 5 frame 6 frame 7 frame
        WriteOnAppear.addOne: onChange(of: t) tried to update multiple times per frame
        """);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyLevelOfAStackRendersAndHears(int levels) throws Exception {
    assertThat(Printed.by(args -> NavigationStack.run(levels)))
        .isEqualTo(
            each(levels, "shows 0")
                + "> the top screen adds an item\n"
                + each(levels, "shows 1")
                + each(levels, "hears 0 -> 1"));
  }

  private static String each(int levels, String event) {
    return IntStream.rangeClosed(1, levels)
        .mapToObj(level -> "level " + level + " " + event + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void tabsTakeTurnsAndKeepTheirState() throws Exception {
    assertThat(Printed.by(Tabs::main))
        .isEqualTo(
            """
        inbox appears, scrolled to 0
        > scroll, and switch
        inbox will disappear
        sent appears, scrolled to 0
        inbox disappears
        > switch back
        sent will disappear
        inbox appears, scrolled to 40
        sent disappears
        > quit
        inbox will disappear
        inbox disappears
        """);
  }

  @Test
  void onlyAPoppedScreenIsUnmounted() throws Exception {
    assertThat(Printed.by(GoingBack::main))
        .isEqualTo(
            """
        list appears
        > push
        list will disappear
        detail appears
        list disappears
        > back
        detail will disappear
        list appears
        detail disappears
        detail is gone
        > quit
        list will disappear
        list disappears
        list is gone
        """);
  }

  @Test
  void theParentHearsOnlyOfTheFirstEdit() throws Exception {
    assertThat(Printed.by(UnsavedChanges::main))
        .isEqualTo(
            """
        > edit a field
        unsaved changes: true
        > edit a field
        """);
  }

  @Test
  void theAppStaysActiveWhileAnySceneIs() throws Exception {
    assertThat(Printed.by(Scenes::main))
        .isEqualTo(
            """
        > minimise the only window
        window is INACTIVE
        app is INACTIVE
        window is BACKGROUND
        app is BACKGROUND
        > restore it
        window is INACTIVE
        app is INACTIVE
        window is ACTIVE
        app is ACTIVE
        > open a second window, and minimise the first
        window is INACTIVE
        window is BACKGROUND
        """);
  }
}
