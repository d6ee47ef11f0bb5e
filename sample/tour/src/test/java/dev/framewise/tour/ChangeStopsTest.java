package dev.framewise.tour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChangeStopsTest {
  @Test
  void aClickRendersOnceAndThenCallsTheHandler() throws Exception {
    assertThat(Printed.by(Counter::main))
        .isEqualTo(
            """
        count is 0
        > click
        count is 1
        0 -> 1
        """);
  }

  @Test
  void theSameValueRunsOnlyAfterSet() throws Exception {
    assertThat(Printed.by(SameValue::main))
        .isEqualTo(
            """
        color is red
        > pick red
        afterSet red
        > pick blue
        afterSet blue
        color is blue
        red -> blue
        """);
  }

  @Test
  void aPathSeesIntoAMutableObjectAndSurvivesNull() throws Exception {
    assertThat(Printed.by(NestedValue::main))
        .isEqualTo(
            """
        > data arrives
        t: 0 -> 1
        > data.t++
        t: 1 -> 2
        > data = null
        t: 2 -> 0
        """);
  }

  @Test
  void aPassiveHandlerRunsOnlyAtAClickAndOnlyIfItsValueDiffers() throws Exception {
    assertThat(Printed.by(PassiveValue::main))
        .isEqualTo(
            """
        clicks: 0
        > a minute passes
        > a minute passes
        > click
        clicks: 1
        date: 12:00 -> 12:02
        > click
        clicks: 2
        """);
  }

  @Test
  void handlersThatFeedThemselvesStopAtTheLimitAndAreNamed() throws Exception {
    String error =
        """
        RunLimit.first: onChange(of: t) tried to update multiple times per frame
        RunLimit.second: onChange(of: t) tried to update multiple times per frame""";
    assertThat(Printed.by(RunLimit::main))
        .isEqualTo(
            """
        render 0
        > click
        render 1
        first 0 -> 1
        second 0 -> 1
        render 2
        first 1 -> 2
        second 1 -> 2
        render 3
        %s
        > click
        render 4
        first 3 -> 4
        second 3 -> 4
        render 5
        first 4 -> 5
        second 4 -> 5
        render 6
        %s
        """
                .formatted(error, error));
  }

  @Test
  void oneHandlerOfTwelveFieldsRunsOnceAFrame() throws Exception {
    assertThat(Printed.by(AddressForm::main))
        .isEqualTo(
            """
        > autofill
        now editing, with a new postcode
          city = Oslo
          postcode = 0150
          country = Norway
        > tick a box
        now editing
          newsletter = true
        """);
  }

  @Test
  void eachDecoratorDoesAsItIsNamed() throws Exception {
    assertThat(Printed.by(Bindings::main))
        .isEqualTo(
            """
        > type 1234
        afterSet 1234
        afterChange 1234
        the control shows 1234
        > type 1234
        afterSet 1234
        > type 12345
        the model has 1234
        > choose dark
        saved dark
        light -> dark
        """);
  }
}
