package dev.framewise.sample.sevenguis.counter;

import dev.framewise.Published;

final class Counter {
  @Published int count;
}
