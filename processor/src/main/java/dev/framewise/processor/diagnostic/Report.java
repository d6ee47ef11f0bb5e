package dev.framewise.processor.diagnostic;

import dev.framewise.processor.model.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** The findings about one class. They are held back, because the class may yet be deferred. */
public final class Report {
  private record Finding(Location location, String text) {}

  private final List<Finding> findings = new ArrayList<>();

  /** Adds a finding. Elements and types among the details appear by their simple names. */
  public void add(Message message, Location location, Object... details) {
    Object[] words = Arrays.stream(details).map(Wording::of).toArray();
    findings.add(new Finding(location, String.format(Locale.ROOT, message.template(), words)));
  }

  public boolean hasErrors() {
    return !findings.isEmpty();
  }

  public void printTo(Messager messager, boolean ecj) {
    for (Finding finding : findings) {
      // ECJ has no line for a record's component either.
      Location at = ecj ? finding.location() : finding.location().atComponent();
      messager.printMessage(
          Diagnostic.Kind.ERROR, finding.text(), at.element(), at.annotation(), at.value());
    }
  }
}
