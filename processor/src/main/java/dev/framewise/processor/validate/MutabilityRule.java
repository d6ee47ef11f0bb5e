package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Place;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Use;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.MissedEdits;
import java.util.List;
import javax.lang.model.type.DeclaredType;

/** Warns of state that is kept by reference although it can be seen to change in place. */
record MutabilityRule(Model model, Classes classes, Report report) {
  void check() {
    checkFields();
    model.watchers().forEach(watcher -> checkPaths(watcher.use(), watcher.paths()));
  }

  /** A path keeps another model's field by reference, as it can't call that model's copier. */
  private void checkPaths(Use use, List<Path> paths) {
    for (Path path : paths) {
      Member end = path.isResolved() && path.lone() == null ? path.last().member() : null;
      if (end == null || end.use().text("copy") == null) {
        continue;
      }
      String inside = path.text().value() + ".";
      if (paths.stream().noneMatch(each -> each.text().value().startsWith(inside))
          && !Mirrors.isSuppressed(use.element())) {
        report.add(Message.COPIED_PATH, path.text().place(), path.text(), end.name());
      }
    }
  }

  private void checkFields() {
    MissedEdits missed = new MissedEdits(classes, model.type());
    for (Property property : model.properties()) {
      Member field = property.member();
      for (DeclaredType bound : classes.typing().bounds(property.type())) {
        String sign = missed.isChecked(field) ? missed.signOfChange(bound) : null;
        if (sign != null && !missed.isEntered(field)) {
          String mend = classes.isModel(bound) ? "make it @Observed" : "watch a path into it";
          report.add(
              Message.MUTABLE_VALUE, Place.of(field.element()), property.name(), bound, sign, mend);
          break;
        }
      }
    }
  }
}
