package dev.framewise.sample.sevenguis.temperature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Draft;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemperatureTest {
  final ManualLoop loop = FrameLoop.builder().verify(true).manual();
  final Temperature model = TemperatureObserver.of(loop, new Temperature()).model();

  void type(Draft<Double> field, String text) {
    field.text().set(text);
    loop.tick();
  }

  List<String> fields() {
    return List.of(model.celsius.text().get(), model.fahrenheit.text().get());
  }

  @Test
  void bothFieldsAreEmptyAtFirst() {
    assertThat(fields()).containsExactly("", "");
  }

  @ParameterizedTest
  @CsvSource({"100, 212", "-40, -40", "-0., 32", "'36,6', 97.88", "' 5 ', 41"})
  void celsiusIsConvertedAndStaysAsTyped(String celsius, String fahrenheit) {
    type(model.celsius, celsius);
    assertThat(fields()).containsExactly(celsius, fahrenheit);
  }

  @Test
  void fahrenheitIsConvertedAndStaysAsTyped() {
    type(model.fahrenheit, "100.000");
    assertThat(fields()).containsExactly("37.78", "100.000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "warm", "NaN", "5d", "1e999999999"})
  void whatIsNoNumberLeavesTheOtherFieldAlone(String text) {
    type(model.celsius, "10");
    type(model.celsius, text);
    assertThat(fields()).containsExactly(text, "50");
    assertThat(model.celsius.error().get()).startsWith("Type a number");

    type(model.fahrenheit, "32");
    assertThat(fields()).containsExactly("0", "32");
    assertThat(model.celsius.error().get()).isNull();
  }
}
