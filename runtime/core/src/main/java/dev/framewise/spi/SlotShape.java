package dev.framewise.spi;

import dev.framewise.internal.declare.SlotDeclaration;
import dev.framewise.internal.declare.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The attributes of a field, a computed value or a path. A path has those of the member at which it
 * ends.
 *
 * <pre>{@code
 * shape.field(ROWS, "rows", List.class).child().many().isFinal().visible("selected");
 * }</pre>
 */
public final class SlotShape {
  private final int number;
  private final SlotDeclaration.Role role;
  private final String name;
  private final Class<?> type;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private String signature = "";
  private List<String> inputs = List.of();
  private String visible = "";

  SlotShape(int number, SlotDeclaration.Role role, String name, Class<?> type) {
    this.number = number;
    this.role = role;
    this.name = name;
    this.type = type;
  }

  /** It is {@code @State}. */
  public SlotShape state() {
    return with(Trait.STATE);
  }

  /** It is {@code @Published}. */
  public SlotShape published() {
    return with(Trait.PUBLISHED);
  }

  /** It is {@code @Observed}. */
  public SlotShape observed() {
    return with(Trait.OBSERVED);
  }

  /** It is a {@code @Child}. */
  public SlotShape child() {
    return with(Trait.CHILD);
  }

  /** It is {@code @Environment}. */
  public SlotShape environment() {
    return with(Trait.ENVIRONMENT);
  }

  /** It is {@code @Provide}. */
  public SlotShape provide() {
    return with(Trait.PROVIDED);
  }

  /** The field is final. */
  public SlotShape isFinal() {
    return with(Trait.FINAL);
  }

  /** It compares by identity. */
  public SlotShape identity() {
    return with(Trait.IDENTITY);
  }

  /** It is copied by {@link Shadow#copy}, with the method of that name. */
  public SlotShape copy(String method) {
    signature = method;
    return with(Trait.COPIED);
  }

  /** It is left out of snapshots. */
  public SlotShape notUndoable() {
    return with(Trait.NOT_UNDOABLE);
  }

  /** It must say whether it is undoable before its object can have a snapshot. */
  public SlotShape undoUndecided() {
    return with(Trait.UNDO_UNDECIDED);
  }

  /** Its source has accepted that it may hold an editable class that is not tracked. */
  public SlotShape unchecked() {
    return with(Trait.UNCHECKED);
  }

  /** The environment field needs no provider. */
  public SlotShape optional() {
    return with(Trait.OPTIONAL);
  }

  /** It is a collection or map of models. */
  public SlotShape many() {
    return with(Trait.MANY);
  }

  /** The observed field holds a live value. Its slot reads the field, not the value in it. */
  public SlotShape live() {
    return with(Trait.LIVE);
  }

  /** Only passive handlers name the path. */
  public SlotShape passive() {
    return with(Trait.PASSIVE);
  }

  /** The path goes through a child. */
  public SlotShape throughChild() {
    return with(Trait.THROUGH_CHILD);
  }

  /** The probe of the child field's {@code visible} path. */
  public SlotShape visible(String probe) {
    visible = probe;
    return this;
  }

  /** The signature of the computed value's method. */
  public SlotShape method(String signature) {
    this.signature = signature;
    return this;
  }

  /** The paths that the computed value names, or the watched member at which the path starts. */
  public SlotShape from(String... inputs) {
    this.inputs = List.of(inputs);
    return this;
  }

  private SlotShape with(Trait trait) {
    traits.add(trait);
    return this;
  }

  SlotDeclaration build() {
    return new SlotDeclaration(
        number, role, name, type, Set.copyOf(traits), signature, inputs, visible);
  }
}
