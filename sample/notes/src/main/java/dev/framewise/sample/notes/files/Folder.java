package dev.framewise.sample.notes.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The notes in a folder. A scan reads only the files that changed. Safe for any thread. */
public final class Folder {
  private record Seen(FileTime modified, long size, Note note) {}

  private final Path path;
  private final Map<Path, Seen> seen = new ConcurrentHashMap<>();

  public Folder(Path path) {
    this.path = path;
  }

  public Path path() {
    return path;
  }

  /** The files that are not hidden, by title. A folder that does not exist yet has none. */
  public List<Note> scan() throws IOException, InterruptedException {
    if (Files.notExists(path)) {
      return List.of();
    }
    List<Note> notes = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(path, "[!.]*")) {
      for (Path file : files) {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        if (Files.isRegularFile(file)) {
          notes.add(note(file));
        }
      }
    }
    Set<Path> present = notes.stream().map(Note::path).collect(Collectors.toSet());
    seen.keySet().retainAll(present);
    notes.sort(
        Comparator.comparing(Note::title, String.CASE_INSENSITIVE_ORDER).thenComparing(Note::path));
    return List.copyOf(notes);
  }

  private Note note(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      Seen last = seen.get(file);
      if (last == null
          || last.size != now.size()
          || !last.modified.equals(now.lastModifiedTime())) {
        last = new Seen(now.lastModifiedTime(), now.size(), read(file));
        seen.put(file, last);
      }
      return last.note;
    } catch (IOException e) {
      return Note.unreadable(file);
    }
  }

  private static Note read(Path file) {
    try {
      return Note.of(file, NoteFile.read(file).text());
    } catch (IOException e) {
      return Note.unreadable(file); // Opening it tells why.
    }
  }

  /** Makes an empty note, and the folder if need be. It never replaces a file. */
  public Path create(String title) throws IOException {
    String name = title.strip();
    if (!name.matches("[^./\\\\][^/\\\\]*")) {
      throw new IOException("a title can't be empty, start with a dot or hold a slash");
    }
    Files.createDirectories(path);
    return Files.createFile(path.resolve(name.matches("(?i).*\\.(txt|md)") ? name : name + ".txt"));
  }
}
