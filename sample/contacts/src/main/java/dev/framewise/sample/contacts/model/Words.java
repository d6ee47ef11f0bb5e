package dev.framewise.sample.contacts.model;

import java.text.Normalizer;

/**
 * Finds and sorts text whatever its case and accents. A {@code Collator} takes seconds to sort a
 * large book.
 */
public final class Words {
  /**
   * The small letter with no accent, for each character up to the end of Latin, Greek and Cyrillic.
   */
  private static final char[] PLAIN = new char[0x2000];

  static {
    for (char c = 0; c < PLAIN.length; c++) {
      String parts = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD);
      PLAIN[c] = Character.toLowerCase(parts.charAt(0));
    }
  }

  private Words() {}

  public static int compare(String one, String other) {
    for (int i = 0; i < one.length() && i < other.length(); i++) {
      int order = plain(one.charAt(i)) - plain(other.charAt(i));
      if (order != 0) {
        return order;
      }
    }
    return one.length() - other.length();
  }

  /** Looks for a word that is {@linkplain #plain(String) plain} already. */
  static boolean contains(String text, String word) {
    for (int start = 0; start + word.length() <= text.length(); start++) {
      int same = 0;
      while (same < word.length() && plain(text.charAt(start + same)) == word.charAt(same)) {
        same++;
      }
      if (same == word.length()) {
        return true;
      }
    }
    return false;
  }

  /** Gives "1 contact" or "1,200 contacts". */
  public static String count(int count, String noun) {
    return "%,d %s%s".formatted(count, noun, count == 1 ? "" : "s");
  }

  static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.chars().forEach(c -> plain.append(plain((char) c)));
    return plain.toString();
  }

  private static char plain(char c) {
    return c < PLAIN.length ? PLAIN[c] : c;
  }
}
