package dev.framewise.jackson.tests;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.framewise.Tracked;

@Tracked
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
abstract class Figure {
  String colour = "black";
}
