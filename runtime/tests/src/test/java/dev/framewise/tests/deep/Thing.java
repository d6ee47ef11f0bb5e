package dev.framewise.tests.deep;

import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A node of the random graphs. Its hash code is fixed, so that a seed gives one run. */
@Tracked(key = "id")
class Thing {
  Integer id;
  int value;
  Object held;
  final List<Object> children = new ArrayList<>();

  @Override
  public int hashCode() {
    return Objects.hashCode(id);
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }
}
