package app;

import dev.framewise.FrameLoop;
import dev.framewise.jackson.JsonFile;
import java.nio.file.Path;

public final class Main {
  public static void main(String[] args) {
    try (FrameLoop loop = FrameLoop.manual()) {
      SettingsObserver settings = SettingsObserver.of(loop, new Settings());
      JsonFile.keep(settings, Path.of(args[0]));
      settings.update(Settings::use);
    }
  }
}
