package dev.framewise.sample.sevenguis.flights;

import dev.framewise.Computed;
import dev.framewise.Draft;
import dev.framewise.OnMount;
import dev.framewise.State;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import org.jspecify.annotations.Nullable;

/** A booking, and what keeps it from being made. */
final class FlightBooker {
  enum Kind {
    ONE_WAY,
    RETURN;

    @Override
    public String toString() {
      return this == ONE_WAY ? "One-way flight" : "Return flight";
    }
  }

  private static final DateTimeFormatter WRITTEN = DateTimeFormatter.ofPattern("dd.MM.uuuu");
  private static final DateTimeFormatter TYPED =
      DateTimeFormatter.ofPattern("d.M.uuuu").withResolverStyle(ResolverStyle.STRICT);

  @State Kind kind = Kind.ONE_WAY;
  @State LocalDate outward;
  @State LocalDate back;

  Draft<LocalDate> outwardDraft;
  Draft<LocalDate> backDraft;

  FlightBooker(LocalDate today) {
    outward = today;
    back = today;
  }

  @OnMount
  void makeDrafts(FlightBookerObserver self) {
    outwardDraft = self.outwardBinding().asText(WRITTEN::format, FlightBooker::parse);
    backDraft = self.backBinding().asText(WRITTEN::format, FlightBooker::parse);
  }

  @Computed
  boolean returning() {
    return kind == Kind.RETURN;
  }

  /** What is wrong with the return date. A one-way flight has none, whatever its field holds. */
  @Nullable String backError() {
    if (!returning()) {
      return null;
    }
    String order = back.isBefore(outward) ? "The return is before the departure" : null;
    return backDraft.error().get() != null ? backDraft.error().get() : order;
  }

  /** Why the flight can't be booked, or the empty string. */
  String problem() {
    String error = outwardDraft.error().get() != null ? outwardDraft.error().get() : backError();
    return error == null ? "" : error;
  }

  String confirmation() {
    return returning()
        ? "You have booked a return flight on %s, coming back on %s."
            .formatted(WRITTEN.format(outward), WRITTEN.format(back))
        : "You have booked a one-way flight on %s.".formatted(WRITTEN.format(outward));
  }

  private static LocalDate parse(String text) {
    try {
      return LocalDate.parse(text.strip(), TYPED);
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("Type a date such as 27.03.2030", e);
    }
  }
}
