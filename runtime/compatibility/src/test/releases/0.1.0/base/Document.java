package base;

import dev.framewise.Computed;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;

public class Document {
  public final List<String> trace = new ArrayList<>();

  @Published private String title = "";
  @State private final List<String> lines = new ArrayList<>();

  public void add(String line) {
    lines.add(line);
  }

  @Computed
  public int getLength() {
    return title.length();
  }

  @OnChange("lines")
  private void edited(List<String> before, List<String> after) {
    trace.add("lines " + before + " " + after);
  }

  @OnChange("title")
  protected void renamed() {
    trace.add("the base's renamed");
  }
}
