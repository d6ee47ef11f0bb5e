package dev.framewise.jackson;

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
  /** Makes a module, which any number of mappers can share. */
  public FramewiseModule() {}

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
