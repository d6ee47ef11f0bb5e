import dev.framewise.*;
import java.util.*;

public class Search<T extends Comparable<T>> {
  @Published String query = "";
  @Published(readOnly = true) List<T> hits = List.of();
  @Child(visible = "empty") private Counter emptyHint = new Counter();

  void setQuery(String query) {
    this.query = query.strip();
  }

  @Computed("hits.size")
  boolean isEmpty() {
    return hits.isEmpty();
  }

  @Task(id = "query", into = "hits", debounceMillis = 300)
  private List<T> find(String query) {
    return List.of();
  }

  @OnMount
  void mounted(Scope scope) {}
}
