package dev.framewise.sample.sevenguis.temperature;

import dev.framewise.Binding;
import dev.framewise.Draft;
import dev.framewise.OnMount;
import dev.framewise.State;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** One temperature, typed in either scale. Neither field needs to know of the other. */
final class Temperature {
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,15}([.,]\\d*)?|[.,]\\d+)");

  /** NaN until something is typed. */
  @State double degrees = Double.NaN;

  Draft<Double> celsius;
  Draft<Double> fahrenheit;

  @OnMount
  void makeDrafts(TemperatureObserver self) {
    celsius = typed(self.degreesBinding());
    fahrenheit = typed(self.degreesBinding().map(c -> c * 9 / 5 + 32, f -> (f - 32) * 5 / 9));
  }

  private static Draft<Double> typed(Binding<Double> degrees) {
    return degrees.asText(Temperature::format, Temperature::parse);
  }

  private static String format(double degrees) {
    if (Double.isNaN(degrees)) {
      return "";
    }
    BigDecimal rounded = BigDecimal.valueOf(degrees).setScale(2, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  private static double parse(String text) {
    if (!NUMBER.matcher(text.strip()).matches()) {
      throw new IllegalArgumentException("Type a number, such as -17.5");
    }
    return Double.parseDouble(text.strip().replace(',', '.'));
  }
}
