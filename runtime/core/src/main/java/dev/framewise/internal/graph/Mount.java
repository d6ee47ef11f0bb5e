package dev.framewise.internal.graph;

import dev.framewise.internal.declare.MethodDeclaration.Role;
import dev.framewise.internal.link.Chain;
import dev.framewise.internal.link.Plan;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Shadow;
import dev.framewise.spi.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One object in one loop. It takes 48 bytes, with none to spare: whatever a plain model does not
 * need is in its {@link Links}.
 */
public final class Mount {
  /** Every pass checks it. */
  public static final int SWEPT = 1;

  /** It has fields or streams that the mounting step follows. */
  static final int STRUCTURAL = 1 << 1;

  /** Its setters can't just assign: it is not mounted, or others must hear of the write. */
  public static final int INDIRECT = 1 << 2;

  /** An open observer holds it from the loop or a scene. */
  static final int HELD = 1 << 3;

  /** It has its first snapshot. */
  public static final int STARTED = 1 << 4;

  /** It has not come to its first pass. */
  public static final int FRESH = 1 << 5;

  /** Nothing holds it, and it is being unmounted. */
  public static final int DOOMED = 1 << 6;

  /** It is not mounted, and serves only to reach the model's members. */
  public static final int DEAD = 1 << 7;

  /** Its observer hid it. */
  public static final int HIDDEN = 1 << 8;

  public static final int VISIBLE = 1 << 9;

  /** Its hooks were last told that it is visible. */
  public static final int APPEARED = 1 << 10;

  /** The next capture lists it even if nothing changed. */
  public static final int ENLISTED = 1 << 11;

  /** Asks for {@link #FIRST}, {@link #FORCED} and {@link #RESTORED} in the next capture. */
  static final int NEXT_FIRST = 1 << 12;

  public static final int NEXT_FORCED = 1 << 13;
  public static final int NEXT_RESTORED = 1 << 14;

  /** This is its first pass. This flag and those below last for one pass. */
  public static final int FIRST = 1 << 15;

  /** It was invalidated. */
  public static final int FORCED = 1 << 16;

  /** A snapshot was restored. */
  public static final int RESTORED = 1 << 17;

  /** It is on the pass's list. */
  public static final int LISTED = 1 << 18;

  public static final int CHANGED = 1 << 19;

  /** It has told its holders of a change. */
  public static final int PUBLISHED = 1 << 20;

  /** It has told its parent of a change. */
  public static final int PUBLISHED_TO_PARENT = 1 << 21;

  /** It has lost a hold since the last mounting step. */
  static final int LOOSE = 1 << 23;

  /** Its parent's {@code visible} path leaves it out. */
  static final int COVERED = 1 << 22;

  private static final int REQUESTS = NEXT_FIRST | NEXT_FORCED | NEXT_RESTORED;
  public static final int OF_PASS =
      FIRST | FORCED | RESTORED | LISTED | CHANGED | PUBLISHED | PUBLISHED_TO_PARENT;

  public final Object model;
  public final Plan plan;
  public final Shadow shadow;

  /** Its position in the order of mounting; unlike {@link #id} it never changes. */
  public final long serial;

  /** Its index in the graph's arrays and sets. Ids ascend in the order of mounting. */
  public int id;

  public int flags = DEAD | INDIRECT;

  /** Its newest entry in the pass's {@link ChangeLog}, or 0. */
  public int entries;

  public @Nullable Links links;

  Mount(Object model, long serial) {
    this.model = model;
    this.plan = Plan.of(model);
    this.shadow = plan.shadow(model);
    this.serial = serial;
  }

  /** Whether it has any of those flags. */
  public boolean is(int flag) {
    return (flags & flag) != 0;
  }

  public Links links() {
    Links made = links;
    if (made == null) {
      links = made = new Links(this);
    }
    return made;
  }

  public @Nullable Mount parent() {
    return links == null ? null : links.parent;
  }

  /** Whether {@code other} is this mount or one of its descendants. */
  public boolean encloses(Mount other) {
    Mount above = other;
    while (above != null && above != this && links != null && links.firstChild != null) {
      above = above.parent();
    }
    return above == this;
  }

  /** Its attachments, to be walked as {@link Roster} says. */
  public @Nullable Attachment[] attachments() {
    return (links == null || links.attachments == null)
        ? Attachment.NONE
        : links.attachments.members();
  }

  /** A copy of its open attachments, for callers that are not on a frame's hot path. */
  public List<Attachment> attached() {
    return (links == null || links.attachments == null) ? List.of() : links.attachments.open();
  }

  /** Its first attachment of that class. */
  public <T extends Attachment> @Nullable T attached(Class<T> type) {
    for (Attachment attachment : attachments()) {
      if (type.isInstance(attachment)) {
        return type.cast(attachment);
      }
    }
    return null;
  }

  public Shadow shadow(int part) {
    return Chain.part(shadow, part);
  }

  /** Turns what was asked of the next pass into the flags of this one. */
  public void takeRequests() {
    flags = (flags & ~(REQUESTS | ENLISTED)) | (flags & REQUESTS) << 3;
  }

  void enter(int id) {
    this.id = id;
    boolean structural = plan.structure.length + plan.methods(Role.ON_RECEIVE).length > 0;
    flags = FRESH | (structural ? STRUCTURAL : 0) | (plan.hasForeignSetter ? INDIRECT : 0);
  }

  /** Returns the kept form of a slot's value; see {@link ValuePolicy}. Runs users' code. */
  public @Nullable Object keep(Slot slot, @Nullable Object earlier, @Nullable Object live) {
    Edge source = slot.has(Shape.LIVE) ? sourceOf(slot) : null;
    if (source != null && source.member != null) {
      return source.target.keep(source.member, earlier, live);
    }
    return slot.policy.keep(earlier, live, model);
  }

  /** Compares two kept forms of a slot. Runs users' code. */
  public boolean same(Slot slot, @Nullable Object kept, @Nullable Object other) {
    Slot as = slot.has(Shape.LIVE) ? shownMember(slot) : slot;
    return holdsModel(as, other) ? kept == other : as.policy.same(kept, other);
  }

  /** Compares a kept form of a slot with a live value. Runs users' code. */
  public boolean matches(Slot slot, @Nullable Object kept, @Nullable Object live) {
    return same(slot, kept, keep(slot, kept, live));
  }

  /** An observed live value of a member compares and copies as that member does. */
  private Slot shownMember(Slot live) {
    Edge source = sourceOf(live);
    return (source == null || source.member == null) ? live : source.member;
  }

  private @Nullable Edge sourceOf(Slot live) {
    for (Holding holding : links().holdings) {
      if (holding.slot == live && holding.edges.length > 0) {
        return holding.edges[0];
      }
    }
    return null;
  }

  private static boolean holdsModel(Slot slot, @Nullable Object value) {
    return slot.has(Shape.ENVIRONMENT) && Plan.isModel(value);
  }

  /** Assigns a field, past the model's setter. */
  public void write(Slot field, @Nullable Object value) throws Throwable {
    shadow(field.part).write(field.declared.number, value);
  }
}
