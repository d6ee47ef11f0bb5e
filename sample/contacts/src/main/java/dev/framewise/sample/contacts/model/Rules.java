package dev.framewise.sample.contacts.model;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the form and the table's cells ask of a value. Each rule gives its problem, or null. */
public final class Rules {
  private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s.]+\\.[^@\\s]+");

  private Rules() {}

  public static @Nullable String name(String name) {
    return name.isBlank() ? "A name is needed" : null;
  }

  public static @Nullable String email(String email) {
    return email.isEmpty() || EMAIL.matcher(email).matches()
        ? null
        : "Enter an address such as name@example.com";
  }

  public static @Nullable String phone(String phone) {
    return phone.isEmpty() || phone.chars().anyMatch(Character::isDigit)
        ? null
        : "A phone number needs digits";
  }

  /** Gives the date, or null for no text, and throws the problem. */
  public static @Nullable LocalDate parseBirthday(String text) {
    try {
      LocalDate day = text.isBlank() ? null : LocalDate.parse(text.strip());
      if (day != null && day.isAfter(LocalDate.now(ZoneId.systemDefault()))) {
        throw new IllegalArgumentException("A birthday can't be in the future");
      }
      return day;
    } catch (DateTimeParseException unreadable) {
      throw new IllegalArgumentException("Enter a date such as 1990-12-31", unreadable);
    }
  }
}
