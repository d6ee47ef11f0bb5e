package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.List;

/**
 * An editable class that is not tracked, and that was found where the processor could not see it.
 *
 * @param place the member or property that holds it, with its class
 * @param way the members of the class that lead to an edit
 */
public record Oversight(String place, Class<?> type, List<String> way) {
  /** Returns the failure to report for the member that leads there, in the processor's words. */
  public IllegalStateException failure(String member) {
    List<String> steps = new ArrayList<>(List.of(member));
    if (!member.equals(place)) {
      steps.add(place);
    }
    steps.addAll(way);
    String name = Place.nameOf(type);
    return new IllegalStateException(
        "An edit inside '"
            + member
            + "' would be missed, because '"
            + name
            + "' is not tracked ("
            + String.join(", then ", steps)
            + "); mark '"
            + name
            + "' @Tracked or name it in a @TrackedType, or use 'identity = true', 'copy' or"
            + " @SuppressWarnings(\"framewise\")");
  }
}
