package dev.framewise.tests.lifecycle;

import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnMount;
import dev.framewise.OnUnmount;
import dev.framewise.OnWillDisappear;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A model that logs its hooks. */
class Screen {
  final String name;
  final Consumer<String> log;
  @State int n;
  @Child final List<Screen> children;
  @Observed Screen seen;
  ScreenObserver self;

  Screen(String name, Consumer<String> log, Screen... children) {
    this.name = name;
    this.log = log;
    this.children = new ArrayList<>(List.of(children));
  }

  @OnMount
  void mount(ScreenObserver observer) {
    self = observer;
    log.accept("mount " + name);
  }

  @OnAppear
  void appear() {
    log.accept("appear " + name);
  }

  @OnWillDisappear
  void willDisappear() {
    log.accept("will " + name);
  }

  @OnDisappear
  void disappear() {
    log.accept("disappear " + name);
  }

  @OnUnmount
  void unmount() {
    log.accept("unmount " + name);
  }

  @OnChange("n")
  void changed(int before, int after) {
    log.accept(name + " " + before + " " + after);
  }
}
