package dev.framewise.jackson.tests;

import java.util.UUID;

class Entity {
  final UUID id = UUID.randomUUID();
}
