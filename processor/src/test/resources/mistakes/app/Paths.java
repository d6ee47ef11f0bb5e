package app;

import dev.framewise.*;
import java.util.*;

class Paths extends other.Base {
  @State String text;
  @State int count;
  @Observed final Fields.Part part = new Fields.Part();
  @Observed final List<Fields.Part> parts = new ArrayList<>();
  @Observed other.Base base;
  @Child final Fields.Part child = new Fields.Part();
  @Provide String offered;
  static int shared;

  int plain() { return 0; }

  @OnChange("") void empty() {} // MALFORMED_PATH
  @OnChange({".text", "text.", "text..length", "text length"}) void dots() {} // MALFORMED_PATH MALFORMED_PATH MALFORMED_PATH MALFORMED_PATH
  @OnChange("count.value") void primitive() {} // UNKNOWN_NAME
  @OnChange("shared") void isStatic() {} // UNREADABLE_NAME
  @OnChange("text.notify") void isVoid() {} // UNREADABLE_NAME
  @OnChange(value = "near", passive = true) void packaged() {} // INACCESSIBLE_NAME
  @OnChange(value = "local", passive = true) void unnameable() {} // UNNAMEABLE_TYPE
  @OnChange("base.own") void foreign() {} // INACCESSIBLE_NAME
  @OnChange("offered") void provided() {} // UNWATCHED_PATH
  @Render("plain") void method() {} // UNWATCHED_PATH
  @Task(id = "plain") void task() {} // UNWATCHED_PATH
  @OnChange(value = {"plain", "part.own"}, passive = true) void passive() {}
  @OnChange({"own", "part.size", "base.total", "base.first", "child.size", "parts"}) void fine() {}
  @Render("part.own") void inheritedOptions() {} // UNPUBLISHED_PATH
  @OnChange("child.own") void childsOwn() {} // UNPUBLISHED_PATH
  @OnChange("child.plain") void unannounced() {} // UNPUBLISHED_PATH
  @OnChange("child") void sameChild() {} // CONSTANT_PATH
  @OnChange("fixed") void sameNumber() {} // CONSTANT_PATH
  @OnChange(value = "part", initial = true) void initially() {}
  @Render("part") void contents() {}

  static final String FIVE = ".trim.trim.trim.trim.trim";
  static final String THIRTY_TWO = "text.trim" + FIVE + FIVE + FIVE + FIVE + FIVE + FIVE;
  @Render(THIRTY_TWO) void longest() {}
  @Render(THIRTY_TWO + ".unknown") void tooLong() {} // LONG_PATH

  @Computed("itself") int itself() { return 0; } // COMPUTED_CYCLE
  @Override @Computed("first") public int second() { return 0; } // COMPUTED_CYCLE
  @Computed int getTotal() { return 0; } // NAME_CLASH
}
