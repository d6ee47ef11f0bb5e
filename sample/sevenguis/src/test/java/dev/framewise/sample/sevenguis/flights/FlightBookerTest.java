package dev.framewise.sample.sevenguis.flights;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.LiveValue;
import dev.framewise.ManualLoop;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlightBookerTest {
  final ManualLoop loop = FrameLoop.builder().verify(true).manual();
  final FlightBooker model = new FlightBooker(LocalDate.of(2030, 3, 27));
  final FlightBookerObserver booker = FlightBookerObserver.of(loop, model);

  @ParameterizedTest
  @CsvSource({
    "ONE_WAY, 27.03.2030, 27.03.2030, ''",
    "ONE_WAY, 27.03.2030, nonsense, ''",
    "ONE_WAY, 28.03.2030, 27.03.2030, ''",
    "ONE_WAY, 30.02.2030, 27.03.2030, Type a date such as 27.03.2030",
    "RETURN, 1.4.2030, 01.04.2030, ''",
    "RETURN, 27.03.2030, 27.03.30, Type a date such as 27.03.2030",
    "RETURN, 28.03.2030, 27.03.2030, The return is before the departure",
  })
  void onlyAValidFlightCanBeBooked(
      FlightBooker.Kind kind, String out, String back, String problem) {
    LiveValue<Boolean> bookable = loop.watch(model::problem).map(String::isEmpty);
    List<Boolean> enabled = new ArrayList<>(List.of(bookable.get()));
    bookable.onChange((before, after) -> enabled.set(0, after));
    booker.setKind(kind);
    model.outwardDraft.text().set(out);
    model.backDraft.text().set(back);
    loop.tick();
    assertThat(model.problem()).isEqualTo(problem);
    assertThat(enabled).containsExactly(problem.isEmpty());
  }

  @Test
  void theConfirmationNamesTheDates() {
    assertThat(model.confirmation()).isEqualTo("You have booked a one-way flight on 27.03.2030.");
    booker.setKind(FlightBooker.Kind.RETURN);
    model.backDraft.text().set("2.4.2030");
    assertThat(model.confirmation()).endsWith("on 27.03.2030, coming back on 02.04.2030.");
  }
}
