package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Text;
import dev.framewise.processor.model.TrackedClass;
import dev.framewise.processor.model.TrackedProperty;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.ValueWalk;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** No state compiles whose edits in place can be seen to go unnoticed. */
record MissedEditRules(Classes classes, TypeElement owner, Report report) {
  void check(Model model) {
    for (Property property : model.properties()) {
      AnnotationUse use = property.member().use();
      if (!use.kind().isValue() || use.flag("identity") || property.unchecked()) {
        continue;
      }
      Text copy = use.text("copy");
      if (copy == null) {
        check(property.name(), property.type(), use.element(), "'identity = true', 'copy'");
      } else if (property.copier() != null
          && property.member().isFinal()
          && use.flag("undoable", true)) {
        report.add(Message.FINAL_COPY, copy.location(), property.name());
      }
    }
    model.watchers().forEach(watcher -> checkPaths(watcher.use(), watcher.paths()));
  }

  void check(TrackedClass tracked) {
    for (TrackedProperty property : tracked.allProperties()) {
      TypeElement declaring = Mirrors.owner(property.declaration());
      boolean own = declaring.equals(owner);
      // A tracked superclass has judged its own, but for those that its arguments decide.
      boolean judged =
          !own
              && !property.isGeneric()
              && classes.isTracked(Mirrors.element(owner.getSuperclass()));
      Element blamed = own ? property.declaration() : owner;
      if (property.role() == TrackedProperty.Role.VALUE
          && !judged
          && !Mirrors.isSuppressed(blamed)
          && !Mirrors.isSuppressed(property.declaration())) {
        check(property.name(), property.type(), blamed, "'identity' or 'ignore' in @Tracked");
      }
    }
  }

  private void check(String name, TypeMirror type, Element blamed, String attributes) {
    ValueWalk.Miss miss = ValueWalk.of(classes, owner, type).miss();
    if (miss == null) {
      return;
    }
    if (miss.isModel()) {
      report.add(Message.MODEL_AS_VALUE, Location.of(blamed), name, miss.type());
    } else {
      String way = name + ", then " + String.join(", then ", miss.way());
      report.add(Message.MISSED_EDIT, Location.of(blamed), name, miss.type(), way, attributes);
    }
  }

  /** A path can't call another model's copier, so it sees only into what is tracked anyway. */
  private void checkPaths(AnnotationUse use, List<Path> paths) {
    for (Path path : paths) {
      Member end = path.isResolved() && path.lone() == null ? path.last().member() : null;
      if (end == null || end.use().text("copy") == null) {
        continue;
      }
      String inside = path.text().value() + ".";
      if (paths.stream().noneMatch(each -> each.text().value().startsWith(inside))
          && !Mirrors.isSuppressed(use.element())
          && !ValueWalk.of(classes, owner, path).seesAllEdits()) {
        report.add(Message.COPIED_PATH, path.text().location(), path.text(), end.name());
      }
    }
  }
}
