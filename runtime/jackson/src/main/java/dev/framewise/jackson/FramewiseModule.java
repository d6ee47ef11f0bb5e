package dev.framewise.jackson;

import java.util.stream.Stream;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Has a mapper write and read models and tracked objects as their state, and write snapshots and
 * diffs as their contents.
 *
 * <pre>{@code
 * ObjectMapper mapper = JsonMapper.builder().addModule(new FramewiseModule()).build();
 * observer.diffs().listen(diff -> socket.send(mapper.writeValueAsString(diff)));
 * }</pre>
 *
 * <p>A model is its {@code @State} and {@code @Published} fields, less those that show how a task
 * is doing; its undoable children and observed models; and its final primitives, strings, enums and
 * {@code UUID}s. A tracked object is its fields. Private fields count, transient ones and getters
 * do not, and Jackson's own annotations apply. A final container or part is filled in place.
 * Writing fails for a shared object that would be read back as two.
 */
public final class FramewiseModule extends JacksonModule {
  /** Only this jar's rules for shrinkers keep it. */
  @SuppressWarnings("unused")
  private static final boolean KEPT_BY_JSON_RULES = true;

  /**
   * Makes a module, which any number of mappers can share.
   *
   * @throws IllegalStateException if the program was shrunk without this jar's rules
   */
  public FramewiseModule() {
    if (Stream.of(FramewiseModule.class.getDeclaredFields())
        .noneMatch(field -> field.getName().equals("KEPT_BY_JSON_RULES"))) {
      throw new IllegalStateException(
          "The program was shrunk or obfuscated, so its JSON may lack fields or have other names."
              + " Give the shrinker the rules in framewise-jackson's"
              + " META-INF/proguard/framewise-jackson.pro");
    }
  }

  @Override
  public String getModuleName() {
    return "Framewise";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    StateIntrospector state = new StateIntrospector();
    context.appendAnnotationIntrospector(state);
    context.addSerializerModifier(new StateSerializer.Installer(state));
    context.addDeserializerModifier(new FinalProperty.Installer(state));
    context.addSerializers(DiffSerializers.all());
    Scalar.BITS.module().setupModule(context);
  }
}
