package dev.framewise.jackson.tests;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.List;

@Tracked
class Tag {
  final String name;
  final List<String> aliases = new ArrayList<>();

  @JsonCreator
  Tag(@JsonProperty("name") String name) {
    this.name = name;
  }
}
