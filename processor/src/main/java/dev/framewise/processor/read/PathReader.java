package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Step;
import dev.framewise.processor.model.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Resolves the paths that one model names, and reports those that lead nowhere. */
final class PathReader {
  private static final int MAX_NAMES = 32;

  private final Classes classes;
  private final Typing typing;
  private final AccessResolver resolver;
  private final TypeElement model;
  private final Map<String, Member> members;
  private final Report report;

  PathReader(Classes classes, TypeElement model, Map<String, Member> members, Report report) {
    this.classes = classes;
    this.typing = classes.typing();
    this.resolver = new AccessResolver(classes, model);
    this.model = model;
    this.members = members;
    this.report = report;
  }

  /** Resolves a path. A receiver's may end at a published field that the model can't access. */
  Path read(Text text, boolean forReceiver) {
    Path wrong = new Path(text, List.of());
    String[] names = text.value().split("\\.", MAX_NAMES + 1);
    if (names.length > MAX_NAMES) {
      Text start = new Text(String.join(".", Arrays.copyOf(names, 3)), text.location());
      report.add(Message.LONG_PATH, text.location(), start, MAX_NAMES);
      return wrong;
    }
    if (!Arrays.stream(names).allMatch(PathReader::isName)) {
      report.add(Message.MALFORMED_PATH, text.location(), text);
      return wrong;
    }
    List<Step> steps = new ArrayList<>();
    TypeMirror type = model.asType();
    for (int i = 0; i < names.length; i++) {
      Step step = i == 0 ? first(names[i]) : next(type, names[i]);
      if (step == null && forReceiver && i == names.length - 1) {
        step = published(type, names[i]);
      }
      if (step == null) {
        new DeadEnd(classes, model, report).explain(text, type, names[i]);
        return wrong;
      }
      steps.add(step);
      type = step.type();
      TypeMirror content = content(step);
      if (content != null) {
        steps.add(new Step(Step.Via.CONTENT, content, null, null));
        type = content;
      }
    }
    Path path = new Path(text, List.copyOf(steps));
    return isNameable(path) ? path : wrong;
  }

  private static boolean isName(String name) {
    return SourceVersion.isIdentifier(name)
        && name.chars().noneMatch(Character::isIdentifierIgnorable);
  }

  private @Nullable Step first(String name) {
    DeclaredType self = (DeclaredType) model.asType();
    VariableElement field = classes.field(model, name);
    Member member = members.get(name);
    // A plain field hides an inherited one, but may keep the result of its computed namesake.
    if (member != null && (member.isComputed() || member.element().equals(field))) {
      return ofMember(member);
    }
    Step step = field == null ? null : step(self, field, name);
    if (step != null) {
      return step;
    }
    step = method(self, name);
    if (step == null) {
      return null;
    }
    // A getter is no watched member, though its field may be one.
    return step.via() == Step.Via.COMPUTED
        ? ofMember(Objects.requireNonNull(step.member()))
        : new Step(step.via(), step.type(), step.access(), null);
  }

  private Step ofMember(Member member) {
    Element element = member.element();
    TypeMirror type = typing.typeOf((DeclaredType) model.asType(), element);
    Access access = resolver.access(model, element);
    if (member.owner().equals(model)) {
      return new Step(
          member.isComputed() ? Step.Via.COMPUTED : Step.Via.FIELD, type, access, member);
    }
    return access != null && access.direct() && !member.isComputed()
        ? new Step(Step.Via.FIELD, type, access, member)
        : new Step(Step.Via.NAME, type, null, member);
  }

  private @Nullable Step next(TypeMirror receiver, String name) {
    if (Mirrors.kind(receiver) == TypeKind.ERROR) {
      throw new NotYet(Wording.of(receiver));
    }
    if (receiver.getKind() == TypeKind.ARRAY && name.equals("length")) {
      return new Step(Step.Via.LENGTH, typing.intType(), null, null);
    }
    for (DeclaredType bound : typing.bounds(receiver)) {
      Step step = method(bound, name);
      VariableElement field = classes.field(Mirrors.element(bound), name);
      if (step == null && field != null) {
        step = step(bound, field, name);
      }
      if (step != null) {
        return step;
      }
    }
    return null;
  }

  private @Nullable Step method(DeclaredType receiver, String name) {
    for (String each : Names.getters(name)) {
      for (ExecutableElement method : classes.methods(Mirrors.element(receiver), each)) {
        Step step = step(receiver, method, name);
        if (step != null) {
          return step;
        }
      }
    }
    return null;
  }

  private @Nullable Step step(DeclaredType receiver, Element element, String name) {
    TypeElement owner = Mirrors.element(receiver);
    Access access = DeadEnd.flaw(element) == null ? resolver.access(owner, element) : null;
    if (access == null) {
      return null;
    }
    TypeMirror type = typing.typeOf(receiver, element);
    Member member = classes.member(owner, element);
    if (!(element instanceof ExecutableElement method)) {
      return new Step(Step.Via.FIELD, type, access, member);
    }
    if (member != null) {
      return new Step(Step.Via.COMPUTED, type, access, member);
    }
    VariableElement field = classes.field(owner, name);
    field = field != null ? field : classes.field(owner, Names.property(method));
    boolean isGetter = field != null && areRelated(type, typing.typeOf(receiver, field));
    member = field != null && isGetter ? classes.member(owner, field) : null;
    return new Step(Step.Via.METHOD, type, access, member);
  }

  private boolean areRelated(TypeMirror one, TypeMirror other) {
    return typing.isErasedSubtype(one, other) || typing.isErasedSubtype(other, one);
  }

  private @Nullable Step published(TypeMirror receiver, String name) {
    for (DeclaredType bound : typing.bounds(receiver)) {
      VariableElement field = classes.field(Mirrors.element(bound), name);
      Member member = field == null ? null : classes.member(Mirrors.element(bound), field);
      if (member != null && member.kind() == AnnotationKind.PUBLISHED) {
        TypeMirror type = typing.typeOf(bound, member.element());
        // A stream in the field would have to be read, which takes access.
        return streamValue(type) == null ? new Step(Step.Via.NAME, type, null, member) : null;
      }
    }
    return null;
  }

  /** Returns the type of a stream's values, or null if the type is no stream. */
  @Nullable TypeMirror streamValue(TypeMirror type) {
    for (String stream :
        List.of(Api.EVENTS, "java.util.concurrent.Flow.Publisher", Api.COMPLETION_STAGE)) {
      TypeMirror value = typing.argument(type, stream, 0);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private @Nullable TypeMirror content(Step step) {
    Member member = step.member();
    return member != null && member.holding() == Member.Holding.LIVE
        ? typing.argument(step.type(), Api.LIVE_VALUE, 0)
        : null;
  }

  private boolean isNameable(Path path) {
    Nameable nameable = new Nameable(classes, model);
    Text text = path.text();
    for (Step step : path.steps()) {
      Member member = step.member();
      Access access = step.access();
      if (step.type().getKind() == TypeKind.VOID) {
        return false;
      }
      // The types of the class's own members are reported where they are declared.
      Report to = member != null && member.owner().equals(model) ? new Report() : report;
      if (!nameable.require(typing.erasure(step.type()), text.location(), text, to)
          || (access != null && !nameable.require(access, text.location(), text, to))) {
        return false;
      }
    }
    return true;
  }
}
