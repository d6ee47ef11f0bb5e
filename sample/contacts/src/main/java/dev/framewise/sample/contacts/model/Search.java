package dev.framewise.sample.contacts.model;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** Finds the contacts that have every word, in one of the groups if there are any. */
public record Search(List<String> words, Set<UUID> groups) implements Predicate<Contact> {
  static Search of(String query, Set<UUID> groups) {
    return new Search(
        query.isBlank() ? List.of() : List.of(Words.plain(query).strip().split("\\s+")), groups);
  }

  @Override
  public boolean test(Contact contact) {
    UUID group = contact.getGroup();
    if (!groups.isEmpty() && (group == null || !groups.contains(group))) {
      return false;
    }
    for (String word : words) {
      if (!has(contact, word)) {
        return false;
      }
    }
    return true;
  }

  private static boolean has(Contact contact, String word) {
    return Words.contains(contact.getName(), word)
        || Words.contains(contact.getEmail(), word)
        || Words.contains(contact.getPhone(), word)
        || Words.contains(contact.getCompany(), word);
  }
}
