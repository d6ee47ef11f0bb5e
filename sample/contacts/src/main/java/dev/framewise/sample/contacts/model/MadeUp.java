package dev.framewise.sample.contacts.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Books of animals, with addresses and numbers that are reserved for examples. */
public final class MadeUp {
  private static final List<String> MOODS =
      words(
          "Bashful Bouncy Curious Dapper Drowsy Eager Fearless Giddy Grumpy Hasty Jaunty Lanky Mellow Nimble Polite Quirky Rowdy Sleepy Thrifty Upbeat Wobbly Zesty Chatty");
  private static final List<String> ANIMALS =
      words(
          "Aardvark Axolotl Capybara Dormouse Echidna Flamingo Gecko Hedgehog Iguana Jellyfish Kiwi Lemur Manatee Narwhal Ocelot Pangolin Quokka Raccoon Seahorse Tapir Urchin Walrus Wombat Yak");
  private static final List<String> TRADES =
      words("Bakery Books Cycles Foundry Gardens Labs Studio");

  private MadeUp() {}

  public static Book book(int size) {
    Book book = new Book();
    book.groups.add(Group.of("Family"));
    book.groups.add(Group.of("Friends", Group.of("Book club"), Group.of("Climbing")));
    book.groups.add(Group.of("Work", Group.of("Clients"), Group.of("Suppliers"), Group.of("Team")));
    List<Group> groups = book.allGroups();
    Random random = new Random(1);
    for (int i = 0; i < size; i++) {
      // The two lists' sizes share no factor, so every pair comes once in each round.
      int round = i / (MOODS.size() * ANIMALS.size());
      String name = MOODS.get(i % MOODS.size()) + " " + ANIMALS.get(i * 7 % ANIMALS.size());
      Contact contact = new Contact();
      contact.setName(round == 0 ? name : name + " " + (round + 1));
      contact.setEmail(
          contact.getName().toLowerCase(Locale.ROOT).replace(' ', '.') + "@example.com");
      contact.setPhone("(202) 555-0" + (100 + random.nextInt(100)));
      contact.setCompany("Example " + TRADES.get(random.nextInt(TRADES.size())));
      contact.setBirthday(LocalDate.of(1950, 1, 1).plusDays(random.nextInt(20_000)));
      contact.setGroup(groups.get(random.nextInt(groups.size())).id);
      book.contacts.add(contact);
    }
    return book;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
