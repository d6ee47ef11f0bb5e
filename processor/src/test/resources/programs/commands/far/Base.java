package commands.far;

import dev.framewise.*;

public class Base<T> {
  @Published public String sent = "";

  @Task(manual = true, into = "sent") public String send(T value) { return "sent " + value; }
  @Task(manual = true) void unseen(T value) {}
}
