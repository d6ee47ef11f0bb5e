package dev.framewise.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.net.URL;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.std.DelegatingSerializer;

/**
 * Jackson writes much that it can't read. This finds that out in the save, while the data is still
 * there, and not at the next start. Each save tries the first value of each class in each property.
 * For the loop's thread.
 */
@SuppressWarnings("serial") // Nothing keeps a serialized mapper.
final class ReadBack extends ValueSerializerModifier {
  private static final String MEND_VALUE =
      "Tell Jackson how to write and read it, or leave it out with transient or @JsonIgnore";

  private final Object root;
  private final Supplier<ObjectMapper> mapper;
  private int round;

  ReadBack(Object root, Supplier<ObjectMapper> mapper) {
    this.root = root;
    this.mapper = mapper;
  }

  /** Begins a save. It throws if Jackson can't read the root's class, as for a map's keys. */
  void begin() {
    round++;
    requireNoViews(root, deserializerOf(mapper.get().constructType(root.getClass())), true);
  }

  /** What a creator takes is not read into, unless the object is there already. */
  private static void requireNoViews(Object value, ValueDeserializer<?> reader, boolean isFilled) {
    if (reader instanceof BeanDeserializer bean) {
      for (Iterator<SettableBeanProperty> all = bean.properties(); all.hasNext(); ) {
        if (all.next() instanceof FinalProperty held && (isFilled || !held.isCreatorProperty())) {
          held.requireNoView(value);
        }
      }
    }
  }

  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> serializer) {
    JavaType type = bean.getType();
    boolean needsNoTrial =
        type.getContentType() != null || type.isPrimitive() || type.hasRawClass(String.class);
    return needsNoTrial ? serializer : new Trial(serializer, null);
  }

  private ValueDeserializer<?> deserializerOf(JavaType type) {
    try (JsonParser nothing = mapper.get().createParser("")) {
      var context = (DeserializationContext) nothing.objectReadContext();
      return context.findContextualValueDeserializer(type, null);
    }
  }

  /** Not one that is only written, or for which the program has chosen a form. */
  private static boolean isReadByItsType(BeanProperty property) {
    JsonProperty named = property.getAnnotation(JsonProperty.class);
    return (property.getMember() instanceof AnnotatedField
            || property.getMember().getDeclaringClass().isRecord())
        && (named == null || named.access() != JsonProperty.Access.READ_ONLY)
        && property.getAnnotation(JsonDeserialize.class) == null
        && property.getAnnotation(JsonFormat.class) == null
        && property.getAnnotation(JsonIdentityReference.class) == null;
  }

  private static boolean isFilledInPlace(BeanProperty holder, Object value) {
    return !(value instanceof Record)
        && holder.getType().hasRawClass(value.getClass())
        && holder.getMember() instanceof AnnotatedField field
        && FinalProperty.holdsForGood(field);
  }

  private static boolean canMakeFromObject(ValueInstantiator maker) {
    return maker.canCreateUsingDefault()
        || maker.canCreateFromObjectWith()
        || maker.canCreateUsingDelegate();
  }

  private final class Trial extends DelegatingSerializer {
    private final @Nullable BeanProperty property;
    private int triedIn;

    Trial(ValueSerializer<?> plain, @Nullable BeanProperty property) {
      super(plain);
      this.property = property;
    }

    @Override
    protected ValueSerializer<Object> newDelegatingInstance(ValueSerializer<?> plain) {
      return new Trial(plain, property);
    }

    @Override
    public ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty place) {
      ValueSerializer<?> plain = context.handleSecondaryContextualization(_delegatee, place);
      return place != null && place.getMember() != null && isReadByItsType(place)
          ? new Trial(plain, place)
          : plain;
    }

    @Override
    public void serialize(Object value, JsonGenerator json, SerializationContext context) {
      boolean isDue = isDue(value, context);
      super.serialize(value, json, context);
      if (isDue) {
        check(value, requireNonNull(property), context);
      }
    }

    @Override
    public void serializeWithType(
        Object value, JsonGenerator json, SerializationContext context, TypeSerializer type) {
      boolean isDue = isDue(value, context);
      super.serializeWithType(value, json, context, type);
      if (isDue && goesByFields(value)) {
        checkClass(value, context.constructType(value.getClass()), false, context);
      }
    }

    /** An object that has been written already is only an id here. */
    private boolean isDue(Object value, SerializationContext context) {
      if (property == null || triedIn == round || Written.in(context).has(value)) {
        return false;
      }
      triedIn = round;
      return true;
    }

    /** Each of its fields has a trial of its own, and its constructor need not run. */
    private boolean goesByFields(Object value) {
      return _delegatee instanceof StateSerializer
          || (value instanceof Record && _delegatee instanceof BeanSerializerBase);
    }

    private void check(Object value, BeanProperty holder, SerializationContext context) {
      JavaType declared = holder.getType();
      while (declared.getContentType() != null) {
        declared = declared.getContentType();
      }
      if (!declared.getRawClass().isInstance(value)) {
        return; // It is part of the form in which another value is written.
      }
      if (goesByFields(value)) {
        checkClass(value, declared, isFilledInPlace(holder, value), context);
      } else {
        checkValue(value, declared, context);
      }
    }

    private void checkClass(
        Object value, JavaType type, boolean isFilled, SerializationContext context) {
      ValueDeserializer<?> reader = deserializerOf(type);
      if (reader instanceof AbstractDeserializer) {
        refuse(context, value, "Give its declared type @JsonTypeInfo and @JsonSubTypes");
      } else if (reader instanceof BeanDeserializer || type.isJavaLangObject()) {
        if (reader.handledType() != value.getClass()) {
          lose(context, value, "another class. Have Jackson write the class, with @JsonTypeInfo");
        } else if (!isFilled
            && !canMakeFromObject(((BeanDeserializer) reader).getValueInstantiator())) {
          refuse(context, value, "Give it a constructor with no parameters, or a @JsonCreator");
        } else {
          requireNoViews(value, reader, isFilled);
        }
      }
    }

    private void checkValue(Object value, JavaType type, SerializationContext context) {
      byte[] json = mapper.get().writeValueAsBytes(value);
      Object back;
      try {
        back = mapper.get().readValue(json, type);
      } catch (JacksonException unreadable) {
        refuse(context, value, MEND_VALUE);
        return;
      }
      // A record may hold tracked objects, which have no equals to go by.
      if (!(value instanceof Record) && !isSame(value, back, json)) {
        lose(context, value, "another value. " + MEND_VALUE);
      }
    }

    private void refuse(SerializationContext context, Object value, String remedy) {
      context.reportMappingProblem(
          "This %s could not be read back. %s", value.getClass().getSimpleName(), remedy);
    }

    private void lose(SerializationContext context, Object value, String as) {
      String loss = "The property %s holds a %s, which would be read back as %s";
      String name = requireNonNull(property).getName();
      Written.in(context).losses.add(loss.formatted(name, value.getClass().getName(), as));
    }
  }

  /** One with no {@code equals} of its own can be told only by its JSON. */
  @SuppressWarnings("unchecked") // The two are of one class.
  private boolean isSame(Object value, @Nullable Object back, byte[] json) {
    if (value instanceof URL) {
      return value.toString().equals(String.valueOf(back)); // Its equals would look up the host.
    } else if (value.equals(back)) {
      return true;
    } else if (back == null || back.getClass() != value.getClass()) {
      return false;
    } else if (value instanceof Calendar first && back instanceof Calendar second) {
      return first.compareTo(second) == 0 && offsetOf(first) == offsetOf(second);
    } else if (value instanceof Comparable<?> ordered) {
      return ((Comparable<Object>) ordered).compareTo(back) == 0;
    }
    return !overridesEquals(value) && Arrays.equals(json, mapper.get().writeValueAsBytes(back));
  }

  private static int offsetOf(Calendar calendar) {
    return calendar.getTimeZone().getOffset(calendar.getTimeInMillis());
  }

  private static boolean overridesEquals(Object value) {
    try {
      return value.getClass().getMethod("equals", Object.class).getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("Every class has equals", impossible);
    }
  }
}
