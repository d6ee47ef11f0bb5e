package dev.framewise.tour;

import java.util.List;

/** Runs every stop in turn. Each stop is one file, with a {@code main} of its own. */
public final class Tour {
  interface Program {
    void run(String[] args) throws Exception;
  }

  record Stop(String title, Class<?> source, Program program) {}

  static final List<Stop> STOPS =
      List.of(
          // Changes
          new Stop("A click adds one", Counter.class, Counter::main),
          new Stop("The same value is no change", SameValue.class, SameValue::main),
          new Stop("A value inside an object", NestedValue.class, NestedValue::main),
          new Stop("A value that is not state", PassiveValue.class, PassiveValue::main),
          new Stop("A handler that feeds itself", RunLimit.class, RunLimit::main),
          new Stop("One handler for a whole form", AddressForm.class, AddressForm::main),
          new Stop("Bindings that do more", Bindings.class, Bindings::main),
          // Editing
          new Stop("Undo, save and revert", Editing.class, Editing::main),
          new Stop("An edit inside an order", OrderLines.class, OrderLines::main),
          // Trees and lifecycle
          new Stop("Children hear first", HandlerOrder.class, HandlerOrder::main),
          new Stop("A write on appearing", WriteOnAppear.class, WriteOnAppear::main),
          new Stop("Every level of a stack hears", NavigationStack.class, NavigationStack::main),
          new Stop("Switching tabs", Tabs.class, Tabs::main),
          new Stop("Popped, or only covered", GoingBack.class, GoingBack::main),
          new Stop("A binding to the parent", UnsavedChanges.class, UnsavedChanges::main),
          new Stop("Windows and the app's phase", Scenes.class, Scenes::main),
          // Streams and tasks
          new Stop("A slow fetch on mounting", SlowTitle.class, SlowTitle::main),
          new Stop("A task that feeds itself", SelfFeedingTask.class, SelfFeedingTask::main),
          new Stop("Covered screens work too", StackTasks.class, StackTasks::main),
          new Stop("Assignments, not changes", EveryAssignment.class, EveryAssignment::main),
          new Stop("Before and after a setter", BeforeAndAfter.class, BeforeAndAfter::main),
          new Stop("Events from anywhere", EventSources.class, EventSources::main),
          new Stop("An HTTP request", HttpRequests.class, HttpRequests::main),
          new Stop("Combining, and waiting for quiet", SignUp.class, SignUp::main),
          new Stop("News from other threads", EventBus.class, EventBus::main),
          new Stop("One spinner for two requests", OneSpinner.class, OneSpinner::main),
          new Stop("A label follows a key", HeldKey.class, HeldKey::main),
          new Stop("A service and its settings", ConfiguredService.class, ConfiguredService::main));

  private Tour() {}

  public static void main(String[] args) throws Exception {
    for (Stop stop : STOPS) {
      System.out.println("== " + stop.title() + " (" + stop.source().getSimpleName() + ".java)");
      stop.program().run(args);
      System.out.println();
    }
  }
}
