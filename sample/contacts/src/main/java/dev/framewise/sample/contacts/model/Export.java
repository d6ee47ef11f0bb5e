package dev.framewise.sample.contacts.model;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.framewise.Published;
import dev.framewise.Task;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes contacts as CSV in the background. The file is replaced whole, or not at all. */
public class Export {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setHeader("Name", "Email", "Phone", "Company", "Birthday", "Group", "Notes")
          .setQuoteMode(QuoteMode.ALL)
          .get();

  /** How a formula may begin, with the full-width signs that some spreadsheets also take. */
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[-=+@－＝＋＠]");

  @Published boolean running;
  @Published double progress;
  @Published String outcome = "";

  /** The arguments are copies, so the book can be edited meanwhile. */
  @Task(manual = true, running = "running", progress = "progress", into = "outcome")
  public String write(
      List<Contact> contacts, List<Group> groups, Path file, DoubleConsumer progress)
      throws InterruptedException {
    try {
      replace(file, contacts, groups, progress);
      return "Exported " + Words.count(contacts.size(), "contact") + " to " + file.getFileName();
    } catch (IOException failure) {
      return "Could not export to " + file.getFileName() + ": " + failure;
    }
  }

  private static void replace(
      Path file, List<Contact> contacts, List<Group> groups, DoubleConsumer progress)
      throws IOException, InterruptedException {
    Map<@Nullable UUID, Group> groupsById = new HashMap<>();
    groups.forEach(group -> groupsById.put(group.id, group));
    Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), ".export", ".tmp");
    partial.toFile().deleteOnExit(); // The program does not wait for a task when it ends.
    try {
      try (Writer out = Files.newBufferedWriter(partial)) {
        out.write('\uFEFF'); // Excel takes a file for UTF-8 only with this mark.
        CSVPrinter csv = FORMAT.print(out);
        for (int done = 1; done <= contacts.size(); done++) {
          Contact c = contacts.get(done - 1);
          csv.printRecord(
              Stream.of(
                      c.getName(),
                      c.getEmail(),
                      c.getPhone(),
                      c.getCompany(),
                      c.getBirthday(),
                      groupsById.get(c.getGroup()),
                      c.getNotes())
                  .map(Export::asText)
                  .toList());
          progress.accept((double) done / contacts.size());
          if (Thread.interrupted()) {
            throw new InterruptedException();
          }
        }
      }
      Files.move(partial, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static String asText(@Nullable Object value) {
    String cell = Objects.toString(value, "");
    return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }
}
