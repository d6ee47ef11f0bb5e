package dev.framewise.processor;

import com.google.auto.service.AutoService;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Mark;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Writes an observer for each class that has Framewise's annotations. Compilers find it on the
 * processor path:
 *
 * <pre>{@code
 * javac -cp framewise-runtime.jar -processorpath framewise-processor.jar Counter.java
 * }</pre>
 */
@AutoService(Processor.class)
public final class FramewiseProcessor extends AbstractProcessor {
  private final List<Deferred> deferred = new ArrayList<>();
  private boolean firstRound = true;

  /** For the compiler. */
  public FramewiseProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // Observers are marked as generated, and the compiler warns of annotations that nobody claims.
    Set<String> names = new HashSet<>(Set.of(Api.GENERATED));
    for (Mark mark : Mark.values()) {
      names.add(mark.qualifiedName());
    }
    return names;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Else -Xlint:processing warns in every user's build.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
    Set<TypeElement> models = resumeDeferred();
    Set<TypeElement> ours = new LinkedHashSet<>(annotations);
    ours.removeIf(each -> each.getQualifiedName().contentEquals(Api.GENERATED));
    if (!ours.isEmpty()) {
      for (Element element :
          environment.getElementsAnnotatedWithAny(ours.toArray(new TypeElement[0]))) {
        if (element instanceof TypeElement type) {
          models.add(type);
        } else if (element.getEnclosingElement() instanceof TypeElement type) {
          models.add(type);
        }
      }
    }
    if (!models.isEmpty()) {
      Round round = new Round(processingEnv, environment, firstRound);
      firstRound = false;
      for (TypeElement model : models) {
        if (!round.process(model)) {
          deferred.add(Deferred.of(model, processingEnv.getElementUtils()));
        }
      }
    }
    return true;
  }

  private Set<TypeElement> resumeDeferred() {
    Set<TypeElement> models = new LinkedHashSet<>();
    for (Deferred each : deferred) {
      models.add(each.find(processingEnv.getElementUtils()));
    }
    deferred.clear();
    return models;
  }
}
