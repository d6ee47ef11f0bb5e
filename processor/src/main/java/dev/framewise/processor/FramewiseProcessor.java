package dev.framewise.processor;

import com.google.auto.service.AutoService;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.Api;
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
 * Writes an observer for each model, and the code that reaches the properties of tracked classes.
 * Compilers find it on the processor path:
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
    if (isInitialized() && Ecj.runs(processingEnv)) {
      // Else ECJ would not call at all if only record components have our annotations.
      return Set.of("*");
    }
    // Observers are marked as generated, and the compiler warns of annotations that nobody claims.
    Set<String> names = new HashSet<>(Set.of(Api.GENERATED, Api.TRACKED_TYPES));
    for (AnnotationKind kind : AnnotationKind.values()) {
      names.add(kind.qualifiedName());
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
    ours.removeIf(
        each ->
            AnnotationKind.of(each.getQualifiedName().toString()) == null
                && !each.getQualifiedName().contentEquals(Api.TRACKED_TYPES));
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
    boolean ecj = Ecj.runs(processingEnv);
    if (ecj) {
      models.addAll(Ecj.unreported(environment.getRootElements()));
    }
    if (!models.isEmpty()) {
      // Under ECJ, Lombok has done its work before the first round.
      Round round = new Round(processingEnv, environment, firstRound && !ecj);
      firstRound = false;
      for (TypeElement model : round.process(models)) {
        deferred.add(Deferred.of(model, processingEnv.getElementUtils()));
      }
    }
    // Under ECJ, the annotations are everybody's.
    return !ecj;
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
