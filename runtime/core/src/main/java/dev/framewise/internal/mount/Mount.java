package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.spi.Shadow;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One object in one loop: its shadows, and its state in three groups, which are its life, its
 * visibility and the present pass. One that is not mounted serves to reach the model's members.
 */
public final class Mount {
  static final HeldField[] NO_FIELDS = {};

  private static final int MOUNTED = 1;
  private static final int STARTED = 1 << 1;
  private static final int FRESH = 1 << 2;
  private static final int LEAVING = 1 << 3;
  private static final int HELD = 1 << 4;
  private static final int SWEPT = 1 << 5;
  private static final int STRUCTURAL = 1 << 6;
  private static final int PLAIN_SETTERS = 1 << 7;

  private static final int HIDDEN = 1 << 8;
  private static final int HIDDEN_BY_PARENT = 1 << 9;
  private static final int VISIBLE = 1 << 10;
  private static final int APPEARED = 1 << 11;

  private static final int OWES = 1 << 12;
  private static final int AWAITS_TURN = 1 << 13;
  private static final int IN_PASS = 1 << 14;
  private static final int CHANGED = 1 << 15;

  /** The bits of the {@link Reason}s for this pass and for the next. */
  private static final int THIS_PASS_SHIFT = 16;

  private static final int NEXT_PASS_SHIFT = 24;
  private static final int REASONS = 0xFF;

  /** What few mounts need, apart so that the others are small. */
  private static final class Extras {
    Shadow[] laterShadows = {};
    long[] owedCalls = {};
    int moreHolds;
    @Nullable Lifetime lifetime;
    @Nullable AttachmentIndex index;
  }

  public final Object model;
  public final Plan plan;
  private final Shadow shadow;
  private int flags;
  private int id;
  private long serial;
  private int newestEntry;
  private @Nullable Attachment attachments;
  private @Nullable Relations relations;
  private @Nullable Extras extras;

  /** Throws if the model's class has no generated code. */
  public Mount(Object model) {
    this.model = model;
    plan = Plan.of(model);
    shadow = plan.firstPart.prototype.create(model);
    if (plan.parts.size() > 1) {
      extras().laterShadows =
          plan.parts.stream()
              .skip(1)
              .map(part -> part.prototype.create(model))
              .toArray(Shadow[]::new);
    }
  }

  public Shadow shadow(int part) {
    return part == 0 ? shadow : extras().laterShadows[part - 1];
  }

  /** Its index in the loop's tables and sets, which may change between frames. */
  public int id() {
    return id;
  }

  /** Its position in the order of mounting. */
  public long serial() {
    return serial;
  }

  // Life: not mounted, mounted, started, through its first pass, leaving, not mounted again.

  void enter(int id, long serial) {
    this.id = id;
    this.serial = serial;
    flags |=
        MOUNTED
            | FRESH
            | (plan.structural ? STRUCTURAL : 0)
            | (plan.hasForeignSetter ? 0 : PLAIN_SETTERS);
  }

  void renumber(int id) {
    this.id = id;
  }

  /** It has taken its first snapshot. */
  public void start() {
    flags |= STARTED | (plan.sweep ? SWEPT : 0);
  }

  /** The coming capture is its first pass. */
  public void reachFirstPass() {
    flags &= ~FRESH;
  }

  /** Nothing holds it any more, and that is final. */
  public void beginLeaving() {
    flags |= LEAVING;
  }

  void exit() {
    flags = 0;
    relations = null;
    attachments = null;
    if (extras != null) {
      extras.lifetime = null;
      extras.index = null;
    }
  }

  public boolean isMounted() {
    return is(MOUNTED);
  }

  public boolean isStarted() {
    return is(STARTED);
  }

  public boolean isFresh() {
    return is(FRESH);
  }

  public boolean isLeaving() {
    return is(LEAVING);
  }

  public boolean isStaying() {
    return (flags & (MOUNTED | LEAVING)) == MOUNTED;
  }

  boolean isSwept() {
    return is(SWEPT);
  }

  boolean isStructural() {
    return is(STRUCTURAL);
  }

  /** Whether a generated setter may just assign, as nobody else must hear of the write. */
  public boolean hasPlainSetters() {
    return is(PLAIN_SETTERS);
  }

  public void routeSettersThroughRuntime() {
    flags &= ~PLAIN_SETTERS;
  }

  /** How many observers of the loop or a scene hold it. */
  public int holds() {
    return !is(HELD) ? 0 : extras == null ? 1 : 1 + extras.moreHolds;
  }

  public void hold() {
    if (is(HELD)) {
      extras().moreHolds++;
    }
    flags |= HELD;
  }

  public void release(Schedule schedule) {
    if (holds() > 1) {
      extras().moreHolds--;
    } else {
      flags &= ~HELD;
      schedule.recheck(this);
    }
  }

  // Visibility. Each transition says whether it changed anything.

  public boolean setHidden(boolean hidden) {
    return set(HIDDEN, hidden);
  }

  public boolean setHiddenByParent(boolean hidden) {
    return set(HIDDEN_BY_PARENT, hidden);
  }

  /** Works out whether it is visible, given that its parent has. */
  public boolean updateVisibility() {
    Mount parent = parent();
    return set(
        VISIBLE,
        !is(HIDDEN | LEAVING) && (parent == null || (parent.isVisible() && !is(HIDDEN_BY_PARENT))));
  }

  /** Its hooks are about to be told what {@link #isVisible} says. */
  public boolean announceVisibility() {
    return set(APPEARED, isVisible());
  }

  public boolean isVisible() {
    return is(VISIBLE);
  }

  public boolean hasAppeared() {
    return is(APPEARED);
  }

  // The pass: requested, joined, perhaps changed, and ended.

  void request(Reason reason) {
    flags |= reason.bit() << NEXT_PASS_SHIFT;
  }

  public boolean isRequested() {
    return is(REASONS << NEXT_PASS_SHIFT);
  }

  /** Makes the reasons for the next pass those of this one. */
  public void takeRequests() {
    flags =
        (flags & ~(REASONS << NEXT_PASS_SHIFT)) | (flags >>> NEXT_PASS_SHIFT) << THIS_PASS_SHIFT;
  }

  public boolean has(Reason reason) {
    return is(reason.bit() << THIS_PASS_SHIFT);
  }

  public void add(Reason reason) {
    flags |= reason.bit() << THIS_PASS_SHIFT;
  }

  boolean joinPass() {
    return set(IN_PASS, true);
  }

  void setChanged(boolean changed) {
    set(CHANGED, changed);
  }

  /** Whether it counts as changed in this pass. */
  public boolean isChanged() {
    return is(CHANGED | Reason.INVALIDATED.bit() << THIS_PASS_SHIFT);
  }

  /**
   * Whether a change may yet reach it in this capture, so that its snapshots may be out of date.
   */
  public boolean awaitsTurn() {
    return is(AWAITS_TURN);
  }

  public void setAwaitsTurn(boolean awaits) {
    set(AWAITS_TURN, awaits);
  }

  /** Its newest entry in the {@link ChangeLog}, or 0. */
  public int newestEntry() {
    return newestEntry;
  }

  void setNewestEntry(int entry) {
    newestEntry = entry;
  }

  public void endPass() {
    newestEntry = 0;
    flags &= ~(IN_PASS | CHANGED | AWAITS_TURN | REASONS << THIS_PASS_SHIFT);
  }

  /** Makes some of a part's methods due in the next pass that it is in, changed or not. */
  public void owe(int part, long methods) {
    if (!is(OWES)) {
      extras().owedCalls = new long[plan.parts.size()];
    }
    flags |= OWES;
    extras().owedCalls[part] |= methods;
  }

  public long takeOwed(int part, long among) {
    if (!is(OWES)) {
      return 0;
    }
    long owed = extras().owedCalls[part] & among;
    extras().owedCalls[part] ^= owed;
    return owed;
  }

  // What it is tied to.

  public Relations relations() {
    if (relations == null) {
      relations = new Relations(this);
    }
    return relations;
  }

  public boolean hasRelations() {
    return relations != null;
  }

  public @Nullable Mount parent() {
    return relations == null ? null : relations.parent();
  }

  /** The first of the edges into it, the oldest first. */
  public @Nullable Edge firstEdge() {
    return relations == null ? null : relations.firstEdge();
  }

  /** One for each field of the plan's structure. */
  public HeldField[] fields() {
    return isStructural() ? relations().fields() : NO_FIELDS;
  }

  public List<Mount> children() {
    return relations == null ? List.of() : relations.children();
  }

  /** What it owns and provides as a scope, if anything. */
  public @Nullable Lifetime lifetime() {
    return extras == null ? null : extras.lifetime;
  }

  void setLifetime(Lifetime lifetime) {
    extras().lifetime = lifetime;
  }

  public @Nullable Attachment firstAttachment() {
    return attachments;
  }

  public void attach(Attachment attachment) {
    attachments = Link.append(attachments, attachment);
    if (AttachmentIndex.takes(attachment)) {
      extras().index = Objects.requireNonNullElseGet(extras().index, AttachmentIndex::new);
      extras().index.add(attachment);
    }
  }

  public void detach(Attachment attachment) {
    attachments = Link.remove(attachments, attachment);
    if (extras != null && extras.index != null) {
      extras.index.remove(attachment);
    }
  }

  public @Nullable AttachmentIndex attachmentIndex() {
    return extras == null ? null : extras.index;
  }

  public void forEachAttachment(Consumer<Attachment> action) {
    for (Attachment each = attachments; each != null; each = each.next()) {
      action.accept(each);
    }
  }

  /** Its attachments of that class. */
  public <T extends Attachment> Stream<T> attached(Class<T> type) {
    return Link.stream(attachments).filter(type::isInstance).map(type::cast);
  }

  /** Assigns a field, past the model's setter. */
  public void write(Slot field, @Nullable Object value) throws Throwable {
    shadow(field.part).write(field.number, value);
  }

  private Extras extras() {
    if (extras == null) {
      extras = new Extras();
    }
    return extras;
  }

  private boolean is(int flag) {
    return (flags & flag) != 0;
  }

  private boolean set(int flag, boolean on) {
    boolean was = is(flag);
    flags = on ? flags | flag : flags & ~flag;
    return was != on;
  }
}
