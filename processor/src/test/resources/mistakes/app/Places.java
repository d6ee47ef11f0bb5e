package app;

import dev.framewise.*;
import java.util.*;

/** A message about an attribute is on the line of its value. */
class Places {
  @State(
      identity = true) // PRIMITIVE_OPTION
  int count;

  @State(
      copy = "nothing") // NO_COPY_METHOD
  String text;

  @State(identity = true,
      copy = "nothing") // IDENTITY_AND_COPY
  String both;

  @Child(
      visible = "count") // VISIBLE_TYPE
  Fields.Part part;

  @OnChange(
      passive = true, // PASSIVE_WITHOUT_PATH
      debounceMillis = -1) // NEGATIVE_DEBOUNCE
  void changed() {}

  @OnReceive(
      "count") // NOT_A_STREAM
  void received() {}

  @Task(
      into = "count", // VOID_TASK
      error = "nothing", // TASK_FIELD
      running = "text", // TASK_FIELD_TYPE
      executor = "text") // EXECUTOR_TYPE
  void load() {}
}
