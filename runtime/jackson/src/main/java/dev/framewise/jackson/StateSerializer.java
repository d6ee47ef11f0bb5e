package dev.framewise.jackson;

import dev.framewise.Child;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.std.DelegatingSerializer;
import tools.jackson.databind.ser.std.ToEmptyObjectSerializer;

/** Jackson's serializer of a model or a tracked class, with checks that it can all come back. */
final class StateSerializer extends DelegatingSerializer {
  /** What the class loses wherever it is written. */
  private final List<String> losses;

  private StateSerializer(ValueSerializer<?> bean, List<String> losses) {
    super(bean);
    this.losses = losses;
  }

  @Override
  protected ValueSerializer<Object> newDelegatingInstance(ValueSerializer<?> bean) {
    return new StateSerializer(bean, losses);
  }

  @Override
  public void serialize(Object value, JsonGenerator json, SerializationContext context) {
    check(value, json, context);
    super.serialize(value, json, context);
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator json, SerializationContext context, TypeSerializer type) {
    check(value, json, context);
    super.serializeWithType(value, json, context, type);
  }

  private void check(Object value, JsonGenerator json, SerializationContext context) {
    // A buffer of tokens does not check the depth itself.
    context
        .tokenStreamFactory()
        .streamWriteConstraints()
        .validateNestingDepth(json.streamWriteContext().getNestingDepth());
    Written written = Written.in(context);
    if (!written.add(value) && !usesObjectId()) {
      context.reportMappingProblem(
          "This %s is reached twice, and would be read back as two objects. Give its class"
              + " @JsonIdentityInfo, or leave one of the two ways to it out of the JSON",
          value.getClass().getSimpleName());
    }
    if (!losses.isEmpty()) {
      written.losses.addAll(losses);
    }
  }

  @SuppressWarnings("serial") // Nothing keeps a serialized mapper.
  static final class Installer extends ValueSerializerModifier {
    private final StateIntrospector state;

    Installer(StateIntrospector state) {
      this.state = state;
    }

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> found) {
      List<BeanPropertyWriter> kept = new ArrayList<>(found);
      for (BeanPropertyDefinition property : bean.get().findProperties()) {
        if (!state.includes(bean.getBeanClass(), property)) {
          kept.removeIf(writer -> property.getField().equals(writer.getMember()));
        }
      }
      return kept;
    }

    @Override
    public ValueSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> serializer) {
      List<Field> fields = state.fieldsOf(bean.getBeanClass()).orElse(null);
      boolean goesByFields =
          serializer instanceof BeanSerializerBase || serializer instanceof ToEmptyObjectSerializer;
      return fields != null && goesByFields
          ? new StateSerializer(serializer, losses(config, bean, fields))
          : serializer;
    }

    private static List<String> losses(
        SerializationConfig config, BeanDescription.Supplier bean, List<Field> fields) {
      List<String> losses = new ArrayList<>();
      Set<Field> seenByJackson = new HashSet<>();
      for (AnnotatedField field : bean.getClassInfo().fields()) {
        seenByJackson.add(field.getAnnotated());
        Child child = field.getAnnotation(Child.class);
        if (child != null
            && !child.undoable()
            && !field.isTransient()
            && !config.getAnnotationIntrospector().hasIgnoreMarker(config, field)) {
          losses.add(
              StateClass.label(field.getAnnotated())
                  + " is a @Child with undoable = false, which a file does not keep. Make it"
                  + " undoable, or say that it is left out with transient or @JsonIgnore");
        }
      }
      for (Field field : fields) {
        if (!seenByJackson.contains(field)) {
          losses.add(
              StateClass.label(field)
                  + " is hidden from Jackson by a subclass's field of that name. Rename one");
        }
      }
      return List.copyOf(losses);
    }
  }
}
