package dev.framewise.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.framewise.processor.model.Mark;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Step;
import dev.framewise.processor.model.Use;
import java.util.ArrayList;
import java.util.List;

/** The constants of {@code Shape} that describe a field, a path or a method. */
final class Flags {
  private final List<CodeBlock> set = new ArrayList<>();

  private Flags() {}

  static CodeBlock of(Property field) {
    Member member = field.member();
    Use use = member.use();
    return new Flags()
        .add(member.mark().name(), member.isWatched())
        .add("PROVIDE", member.provided())
        .add("FINAL", member.isFinal())
        .add("IDENTITY", use.flag("identity"))
        .add("COPIED", field.copier() != null)
        .add("NOT_UNDOABLE", !use.flag("undoable", true))
        .add("UNDO_UNDECIDED", field.undoUndecided())
        .add("UNCHECKED", field.unchecked())
        .add("OPTIONAL", use.flag("optional"))
        .add("MANY", member.holding() == Member.Holding.MANY)
        .add("LIVE", member.holding() == Member.Holding.LIVE)
        .code();
  }

  static CodeBlock of(Slot.Watched watched) {
    List<Step> steps = watched.path().steps();
    Step last = watched.path().last();
    Member end = last.member();
    return new Flags()
        .add("OBSERVED", last.isAt(Mark.OBSERVED))
        .add("CHILD", last.isAt(Mark.CHILD))
        .add("ENVIRONMENT", last.isAt(Mark.ENVIRONMENT))
        .add("MANY", end != null && end.holding() == Member.Holding.MANY)
        .add("IDENTITY", end != null && end.use().flag("identity"))
        .add("PASSIVE", watched.passive())
        .add(
            "THROUGH_CHILD",
            steps.stream().limit(steps.size() - 1L).anyMatch(step -> step.isAt(Mark.CHILD)))
        .code();
  }

  static CodeBlock of(Use method) {
    return new Flags()
        .add("INITIAL", method.flag("initial"))
        .add("WHILE_VISIBLE", method.flag("whileVisible"))
        .code();
  }

  private Flags add(String name, boolean applies) {
    if (applies) {
      set.add(CodeBlock.of("$T.$L", Spi.SHAPE, name));
    }
    return this;
  }

  private CodeBlock code() {
    return set.isEmpty() ? CodeBlock.of("0") : CodeBlock.join(set, " | ");
  }
}
