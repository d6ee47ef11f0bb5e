package dev.framewise.jackson;

import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.introspect.AnnotatedField;

/**
 * Reads into a final field's container whose size is fixed, such as {@code List.of(new Tab(), new
 * Tab())}: each of its models and tracked objects in place. Those that the file lacks stay as they
 * are, since a later version of the program may have more.
 */
record FixedContainer(
    AnnotatedField field,
    StateIntrospector state,
    JsonParser json,
    DeserializationContext context) {

  @SuppressWarnings("unchecked") // What is put in was read as the field's type of element.
  void readInto(Object held, JavaType type) {
    if (held instanceof List<?> list) {
      readList((List<@Nullable Object>) list, type.getContentType());
    } else if (held instanceof Map<?, ?> map) {
      readMap((Map<Object, @Nullable Object>) map, type);
    } else if (!held.equals(context.readValue(json, type))) {
      throw misfit();
    }
  }

  private void readList(List<@Nullable Object> list, JavaType type) {
    ListIterator<@Nullable Object> places = list.listIterator();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!places.hasNext()) {
        throw misfit();
      }
      readElement(places.next(), type, places::set);
    }
  }

  private void readMap(Map<Object, @Nullable Object> map, JavaType type) {
    KeyDeserializer keys = context.findKeyDeserializer(type.getKeyType(), null);
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      Object key = keys.deserializeKey(name, context);
      json.nextToken();
      readElement(map.get(key), type.getContentType(), value -> map.put(key, value));
    }
  }

  private void readElement(@Nullable Object held, JavaType type, Consumer<@Nullable Object> put) {
    if (held != null
        && json.hasToken(JsonToken.START_OBJECT)
        && state.fieldsOf(held.getClass()).isPresent()) {
      JavaType real = context.constructSpecializedType(type, held.getClass());
      context.findContextualValueDeserializer(real, null).deserialize(json, context, held);
      return;
    }
    Object read = json.hasToken(JsonToken.VALUE_NULL) ? null : context.readValue(json, type);
    try {
      if (!Objects.equals(held, read)) {
        put.accept(read);
      }
    } catch (UnsupportedOperationException unmodifiable) {
      throw misfit();
    }
  }

  private Misfit misfit() {
    return new Misfit(context, field, "is final and unmodifiable, so it can't take other elements");
  }
}
