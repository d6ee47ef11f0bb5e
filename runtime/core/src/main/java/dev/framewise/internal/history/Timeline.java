package dev.framewise.internal.history;

import static dev.framewise.internal.value.DocumentState.ROOT;

import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.value.DocumentState;
import dev.framewise.internal.value.DocumentState.Spot;
import dev.framewise.internal.value.EditedProperty;
import dev.framewise.internal.value.ModelRecord;
import dev.framewise.internal.value.ModelView;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps of one document, behind the history of each of its observers. For the loop only. */
public final class Timeline implements Follower {
  /** The state that an undo or a redo goes to, and the name of the step between. */
  private record Step(DocumentState state, String name) {}

  final Document document;
  private final Schedule schedule;

  /** Each observer has a facade of its own, whose listeners end with it. */
  private final Map<Lifetime, Object> facades = new HashMap<>();

  /** The nearest step is last. */
  private final ArrayDeque<Step> undos = new ArrayDeque<>();

  private final ArrayDeque<Step> redos = new ArrayDeque<>();
  private DocumentState current;
  private final SavedState saved;
  private final Loading loading;
  private final LastAnswer unseen = new LastAnswer();
  private final LastAnswer unsaved = new LastAnswer();
  private int limit = 100;

  /** Negative if edits don't merge. */
  private long mergeNanos = -1;

  /** The names of the open groups, the outermost first. */
  private final ArrayDeque<String> groups = new ArrayDeque<>();

  /** Whether the newest step may still take more edits; if so, what it edited and when. */
  private boolean stepOpen;

  private @Nullable Object lastProperty;
  private long lastTime;

  /** Whether handlers are answering an undo, so that what they write is no step. */
  private boolean absorbing;

  private Timeline(Document document) {
    this.document = document;
    schedule = document.services.schedule();
    current = document.snapshot();
    saved = new SavedState(document.root.model, current);
    loading = new Loading(this);
  }

  /** Returns the timeline of a mount, and starts it if need be, at whatever point of its life. */
  public static Timeline of(Services services, Mount mount) {
    Document document = Document.of(services, mount);
    Timeline timeline = document.follower(Timeline.class);
    if (timeline == null) {
      timeline = new Timeline(document);
      if (!mount.isMounted()) {
        timeline.saved.unmounted(timeline.current);
      }
      document.add(timeline, true);
      document.add(timeline.loading, false);
      timeline.loading.joinPass();
    }
    return timeline;
  }

  /** Returns the facade for an observer's lifetime, and makes it if there is none. */
  public <T> T facade(Lifetime lifetime, Class<T> type, Supplier<T> maker) {
    Object facade = facades.get(lifetime);
    if (facade == null) {
      facade = maker.get();
      facades.put(lifetime, facade);
      lifetime.own(() -> facades.remove(lifetime));
    }
    return type.cast(facade);
  }

  @Override
  public void started(Member member) {
    if (member.id == ROOT) {
      forgetSteps();
      saved.moveTo(current);
    }
  }

  @Override
  public void ended(DocumentState state) {
    loading.end();
    saved.unmounted(state);
  }

  @Override
  public void frameEnded(DocumentState state) {
    loading.endFrame();
    record(state);
    absorbing = false;
  }

  /** Makes a step of the edits since the last one, or adds them to that. */
  private void record() {
    record(present());
  }

  private void record(DocumentState state) {
    DocumentState before = current;
    current = state; // Equal contents are no step, but an undo must return to these objects.
    if (absorbing || !before.differs(state)) {
      return;
    }
    Object property =
        mergeNanos < 0
            ? null
            : EditedProperty.between(before, state, before.differing(state).toList());
    long now = document.services.loop().nanoTime();
    boolean quick =
        property != null && property.equals(lastProperty) && now - lastTime <= mergeNanos;
    if (!stepOpen || (groups.isEmpty() && !quick)) {
      push(new Step(before, groupName()));
      stepOpen = true;
    } else if (!undos.isEmpty() && !undos.getLast().state.differs(state)) {
      undos.removeLast();
      stepOpen = false;
      // The frame's last pass has told listeners that there is a step.
      document.services.loop().requestFrame();
    }
    redos.clear();
    lastProperty = property;
    lastTime = now;
  }

  /** Returns the state with the edits that no step has yet. */
  private DocumentState present() {
    loading.settle();
    return document.present();
  }

  private void push(Step step) {
    undos.add(step);
    limit(limit);
  }

  private void endStep() {
    record();
    stepOpen = false;
  }

  /** Makes what has been written since {@code before} a step that joins no other. */
  void separateStep(DocumentState before) {
    record(before);
    stepOpen = false;
    absorbing = false;
    schedule.frameEnd.add(this::endStep);
  }

  boolean hasRecorded(DocumentState state) {
    return !unseen.differ(current, state);
  }

  boolean isUnedited(DocumentState state) {
    return undos.isEmpty() && redos.isEmpty() && hasRecorded(state) && !isModified(state);
  }

  /** Whether a field holds an edit in {@code present} or in any step that has its model. */
  boolean holdsEdit(Spot spot, DocumentState present) {
    ModelRecord now = present.get(spot.model());
    return saved.hasEarlierEdit(present.label(spot))
        || states()
            .map(state -> state.find(spot.model()))
            .anyMatch(record -> record != null && !record.agrees(now, spot.field()));
  }

  /** Returns every state that the history holds. */
  Stream<DocumentState> states() {
    return Stream.concat(
        Stream.of(current, saved.state()),
        Stream.of(undos, redos).flatMap(Collection::stream).map(Step::state));
  }

  /** Gives fields the values that they have in {@code source}, as if they had always had them. */
  void load(Map<Spot, @Nullable Object> values, DocumentState source) {
    current = current.with(values, source);
    saved.moveTo(saved.state().with(values, source));
    for (ArrayDeque<Step> steps : List.of(undos, redos)) {
      for (int i = steps.size(); i > 0; i--) {
        Step step = steps.remove();
        steps.add(new Step(step.state.with(values, source), step.name));
      }
    }
  }

  public void limit(int steps) {
    limit = steps;
    while (undos.size() > steps) {
      undos.removeFirst();
    }
  }

  public void mergeWithin(long nanos) {
    mergeNanos = nanos;
  }

  public void undo() {
    endStep();
    if (!undos.isEmpty()) {
      redos.add(goTo(undos.getLast()));
      undos.removeLast();
    }
  }

  public void redo() {
    endStep();
    if (!redos.isEmpty()) {
      push(goTo(redos.getLast()));
      redos.removeLast();
    }
  }

  public void revert() {
    endStep();
    boolean isStep = saved.state().differs(current);
    Step back = goTo(new Step(saved.state(), groupName()));
    if (isStep) {
      push(back);
      redos.clear();
    }
  }

  /** Takes a step, and returns the one that leads back. If that throws, no step has moved. */
  private Step goTo(Step step) {
    loading.end();
    Step back = new Step(current, step.name);
    current = new Restore(document).goTo(step.state, current);
    if (schedule.isInPass()) {
      absorb();
    } else {
      schedule.nextFrame.add(
          () -> {
            record(); // What was written between the undo and its frame is the user's.
            absorb();
          });
    }
    return back;
  }

  private void absorb() {
    absorbing = true;
    document.awaitFrameEnd();
  }

  public void markSaved() {
    record();
    // An undo must be able to return to what was saved, but a group stays whole.
    stepOpen &= !groups.isEmpty();
    saved.savePresent(current);
  }

  public void markSaved(ModelView snapshot) {
    DocumentState present = present();
    // What was loaded while the save ran is no edit, though the save's snapshot lacks it.
    saved.save(document.adopt(snapshot).with(loading.since(snapshot.state()), present));
  }

  public void clear() {
    forgetSteps();
    saved.savePresent(current);
  }

  private void forgetSteps() {
    current = present();
    undos.clear();
    redos.clear();
    stepOpen = false;
  }

  /** Opens a group, and returns what closes it. Only the outermost ends a step. */
  public Runnable group(String name) {
    if (groups.isEmpty()) {
      endStep();
    }
    groups.add(name);
    return () -> {
      if (groups.size() == 1) {
        record();
      }
      groups.removeLastOccurrence(name);
      stepOpen &= !groups.isEmpty();
    };
  }

  private String groupName() {
    return groups.stream().filter(name -> !name.isEmpty()).findFirst().orElse("");
  }

  public boolean isModified() {
    return isModified(present());
  }

  private boolean isModified(DocumentState state) {
    return saved.hasEarlierEdits() || unsaved.differ(saved.state(), state);
  }

  public boolean canUndo() {
    return !undos.isEmpty() || (limit > 0 && hasUnseenStep());
  }

  public boolean canRedo() {
    return !redos.isEmpty() && !hasUnseenStep();
  }

  public String undoName() {
    boolean startsStep = (!stepOpen || groups.isEmpty()) && limit > 0 && hasUnseenStep();
    return startsStep ? groupName() : undos.isEmpty() ? "" : undos.getLast().name;
  }

  public String redoName() {
    return canRedo() ? redos.getLast().name : "";
  }

  private boolean hasUnseenStep() {
    return !absorbing && !hasRecorded(present());
  }

  String describe() {
    return "history of " + undos.size() + " undos and " + redos.size() + " redos";
  }
}
