package dev.framewise.jackson.tests;

import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A manual loop, and a file in a folder of its own. */
abstract class OnDisk {
  final List<Failure> failures = new ArrayList<>();
  final ManualLoop loop = FrameLoop.builder().onError(failures::add).manual();
  @TempDir Path folder;
  Path file;

  @BeforeEach
  void nameFile() {
    file = folder.resolve("settings.json");
  }

  @AfterEach
  void closeLoop() {
    loop.close();
  }

  /** Lets that time pass on the loop's clock, and waits for the saves that it brings. */
  void pass(long millis) {
    loop.advance(Duration.ofMillis(millis));
    loop.settle(Duration.ofMinutes(1));
  }

  /** Writes the file, with double quotes for single ones. */
  void write(String json) throws IOException {
    Files.writeString(file, json.replace('\'', '"'));
  }

  JsonNode saved() {
    return JsonMapper.shared().readTree(file);
  }

  static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text.replace('\'', '"'));
  }
}
