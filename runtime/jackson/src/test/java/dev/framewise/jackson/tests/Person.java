package dev.framewise.jackson.tests;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.framewise.Tracked;

@Tracked
@JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
class Person {
  String name;
  Person partner;
}
