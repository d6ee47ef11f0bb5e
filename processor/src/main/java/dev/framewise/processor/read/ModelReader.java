package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Accessor;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Describes one annotated class. It reports wrong paths, and leaves the rest to the rules. */
public final class ModelReader {
  private final Classes classes;
  private final Typing typing;
  private final TypeElement type;
  private final DeclaredType self;
  private final AccessResolver resolver;
  private final Map<String, Member> members = new TreeMap<>();
  private final List<Member> hidden = new ArrayList<>();
  private final Set<String> entered = new HashSet<>();
  private final PathReader paths;
  private final Setters setters;
  private final Report report;

  private ModelReader(Classes classes, TypeElement type, Report report) {
    this.classes = classes;
    this.typing = classes.typing();
    this.type = type;
    this.self = (DeclaredType) type.asType();
    this.resolver = new AccessResolver(classes, type);
    this.setters = new Setters(classes, type);
    this.report = report;
    for (TypeElement each : classes.chain(type)) {
      for (Member member : classes.members(each).values()) {
        if (!isOverridden(member)
            && members.putIfAbsent(member.name(), member) != null
            && !each.equals(type)) {
          hidden.add(member);
        }
      }
    }
    classes.uses(type).stream()
        .flatMap(use -> Stream.concat(use.paths().stream(), use.texts("visible").stream()))
        .filter(path -> path.value().contains("."))
        .forEach(path -> entered.add(path.firstName()));
    this.paths = new PathReader(classes, type, members, report);
  }

  /**
   * Reads a class.
   *
   * @throws NotYet if it needs a type or constant that doesn't exist yet
   */
  public static Model read(Classes classes, TypeElement type, Report report) {
    return new ModelReader(classes, type, report).read();
  }

  private Model read() {
    List<Handler> handlers = new ArrayList<>();
    Set<Model.Overridden> overridden = new LinkedHashSet<>();
    for (AnnotationUse use : classes.uses(type)) {
      if (use.element() instanceof ExecutableElement method && !Mirrors.isStatic(method)) {
        if (use.kind() != AnnotationKind.COMPUTED) {
          handlers.add(handler(use, method));
        }
        overridden.addAll(overriddenBy(method));
      }
    }
    AnnotationUse options = options();
    List<Property> own = classes.members(type).values().stream().map(this::own).toList();
    List<Property> inherited =
        members.values().stream()
            .filter(member -> !member.owner().equals(type))
            .map(this::inherited)
            .toList();
    Set<String> taken = new HashSet<>();
    Stream.concat(own.stream(), inherited.stream())
        .filter(each -> !each.member().holdsModels())
        .forEach(each -> each.accessors().forEach(accessor -> taken.add(accessor.nameFor(each))));
    return new Model(
        type,
        options != null && options.element().equals(type) ? options : null,
        options == null || options.flag("sweep", true),
        own.stream().map(each -> givingWay(each, taken)).toList(),
        inherited.stream().map(each -> givingWay(each, taken)).toList(),
        List.copyOf(hidden),
        List.copyOf(handlers),
        new TaskControls(classes, type, accessorNames(own, inherited)).read(),
        List.copyOf(overridden));
  }

  private static Set<String> accessorNames(List<Property> own, List<Property> inherited) {
    return Stream.concat(own.stream(), inherited.stream())
        .flatMap(each -> each.accessors().stream().map(accessor -> accessor.nameFor(each)))
        .collect(Collectors.toSet());
  }

  /** The live value of a field of models is left out where it would be a mistake. */
  private Property givingWay(Property property, Set<String> taken) {
    boolean leftOut =
        property.member().holdsModels()
            && (taken.contains(Accessor.VALUE.nameFor(property))
                || new Nameable(classes, type).hiddenPart(property.type()) != null);
    return leftOut ? property.withoutAccessors() : property;
  }

  private @Nullable AnnotationUse options() {
    for (TypeElement each : classes.chain(type)) {
      List<AnnotationUse> uses = classes.uses(each);
      if (!uses.isEmpty() && uses.get(0).kind() == AnnotationKind.OPTIONS) {
        return uses.get(0);
      }
    }
    return null;
  }

  private Property own(Member member) {
    Access access = Objects.requireNonNull(resolver.access(type, member.element()));
    TypeMirror value = access.declaredType();
    if (member.element() instanceof ExecutableElement method) {
      value = typing.typeOf(self, method);
    }
    AnnotationUse use = member.use();
    Text visible = use.text("visible");
    Text copy = use.text("copy");
    return new Property(
        member,
        value,
        access,
        setter(setters.of(member, value), member, member.element()),
        copy == null ? null : copier(copy.value(), value),
        visible == null ? pathsOf(use) : List.of(paths.read(visible, false)),
        Arrays.stream(Accessor.values()).filter(each -> each.existsFor(member)).toList(),
        isUnchecked(member, value),
        isUndoUndecided(member, value));
  }

  private boolean isUndoUndecided(Member member, TypeMirror value) {
    AnnotationUse use = member.use();
    if (member.kind() == AnnotationKind.OBSERVED) {
      return member.holdsModels() && !use.values().containsKey("undoable");
    }
    if (!use.flag("undoable", true)
        || !isUnchecked(member, value)
        || Mirrors.isSuppressed(member.element())) {
      return false;
    }
    return use.text("copy") != null
        ? member.isFinal()
        : ValueWalk.of(classes, type, value).miss() != null;
  }

  /** A field that a path goes into is watched by that path, as far as its class cares. */
  private boolean isUnchecked(Member member, TypeMirror value) {
    return member.kind().isValue()
        && !value.getKind().isPrimitive()
        && !member.use().flag("identity")
        && (entered.contains(member.name()) || Mirrors.isSuppressed(member.element()));
  }

  private Property inherited(Member member) {
    TypeMirror value = typing.typeOf(self, member.element());
    List<Accessor> accessors =
        Arrays.stream(Accessor.values())
            .filter(each -> each.existsFor(member))
            .filter(each -> resolver.sees(each, member))
            .toList();
    if (!accessors.isEmpty() && new Nameable(classes, type).hiddenPart(value) != null) {
      accessors = List.of();
    }
    List<Access> fitting = setters.of(member, value);
    // A namesake of the field in between has the setter for itself.
    boolean isNew =
        member.element().equals(classes.field(type, member.name()))
            && !fitting.stream().allMatch(each -> isKnownTo(member.owner(), each.method()));
    Access setter = isNew ? setter(fitting, member, type) : null;
    return new Property(member, value, null, setter, null, List.of(), accessors, false, false);
  }

  private boolean isKnownTo(TypeElement base, ExecutableElement method) {
    return classes.methods(base, Names.of(method)).stream()
        .anyMatch(each -> each.equals(method) || classes.overrides(method, each));
  }

  private @Nullable Access setter(List<Access> fitting, Member field, Element blamed) {
    if (fitting.size() > 1) {
      // Sorted, since the order of a class file's members depends on the compiler.
      List<String> both =
          fitting.stream()
              .map(
                  each -> Names.of(each.member()) + "(" + Wording.of(setters.parameter(each)) + ")")
              .sorted()
              .toList();
      report.add(
          Message.AMBIGUOUS_SETTER, Location.of(blamed), both.get(0), both.get(1), field.name());
    }
    return fitting.isEmpty() ? null : fitting.get(0);
  }

  private @Nullable Access copier(String name, TypeMirror value) {
    for (Access each : setters.takingOne(name, value)) {
      TypeMirror result = typing.typeOf(self, each.method());
      boolean generic = !each.method().getTypeParameters().isEmpty();
      if (typing.isAssignable(result, value) || (generic && typing.isAssignable(value, result))) {
        return each;
      }
    }
    return null;
  }

  private Handler handler(AnnotationUse use, ExecutableElement method) {
    List<Path> named = pathsOf(use);
    Text executor = use.text("executor");
    boolean receives =
        use.kind() == AnnotationKind.ON_RECEIVE && !named.isEmpty() && named.get(0).isResolved();
    return new Handler(
        use,
        Objects.requireNonNull(resolver.access(type, method)),
        named,
        executor == null ? null : paths.read(executor, false),
        receives ? paths.streamValue(named.get(0).type()) : null);
  }

  private List<Path> pathsOf(AnnotationUse use) {
    List<Path> named = new ArrayList<>();
    for (Text text : use.paths()) {
      named.add(paths.read(text, use.kind() == AnnotationKind.ON_RECEIVE));
    }
    return List.copyOf(named);
  }

  private List<Model.Overridden> overriddenBy(ExecutableElement method) {
    List<Model.Overridden> found = new ArrayList<>();
    for (ExecutableElement other : classes.methods(type, Names.of(method))) {
      TypeElement owner = Mirrors.owner(other);
      if (!owner.equals(type) && Classes.isAnnotated(other) && classes.overrides(method, other)) {
        found.add(new Model.Overridden(classes.elements().getBinaryName(owner).toString(), other));
      }
    }
    return found;
  }

  private boolean isOverridden(Member member) {
    return member.element() instanceof ExecutableElement method
        && !member.owner().equals(type)
        && classes.methods(type, Names.of(method)).stream()
            .anyMatch(each -> Classes.isAnnotated(each) && classes.overrides(each, method));
  }
}
