package dev.framewise.jackson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;

/**
 * Reads a final field's container whose size is fixed, such as {@code List.of(new Tab(), new
 * Tab())}. The models and tracked objects of a list or map are read in place. Those that the file
 * lacks stay as they are, since a later version of the program may have more.
 *
 * @param keepsAll whether that goes for plain values too
 */
record FixedContainer(
    StateIntrospector state, JsonParser json, DeserializationContext context, boolean keepsAll) {

  static int sizeOf(Object container) {
    return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
  }

  /** Returns {@code held} if that has the contents now, and else a fixed container that does. */
  @SuppressWarnings("unchecked") // What is put in was read as the field's type of element.
  Object read(Object held, JavaType type) {
    if (held instanceof List<?> list) {
      return readList((List<@Nullable Object>) list, type.getContentType());
    } else if (held instanceof Map<?, ?> map) {
      return readMap(map, type);
    }
    Set<?> read = Set.copyOf(context.<Collection<?>>readValue(json, type));
    // A set has no places by which to pair its objects, whose equals may go by a key alone.
    return read.equals(held) && read.stream().noneMatch(this::isState) ? held : read;
  }

  private List<?> readList(List<@Nullable Object> held, JavaType type) {
    List<@Nullable Object> read = new ArrayList<>();
    Iterator<@Nullable Object> rest = held.iterator();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      read.add(readElement(rest.hasNext() ? rest.next() : null, type));
    }
    held.stream().skip(read.size()).filter(this::stays).forEach(read::add);
    if (!canSet(held)) {
      return read.equals(held) ? held : read.stream().toList();
    } else if (read.size() != held.size()) {
      return Arrays.asList(read.toArray());
    }
    Collections.copy(held, read);
    return held;
  }

  private static boolean canSet(List<@Nullable Object> list) {
    try {
      list.replaceAll(element -> element);
      return true;
    } catch (UnsupportedOperationException unmodifiable) {
      return false;
    }
  }

  private Map<?, ?> readMap(Map<?, ?> held, JavaType type) {
    Map<Object, @Nullable Object> read = new LinkedHashMap<>();
    KeyDeserializer keys = context.findKeyDeserializer(type.getKeyType(), null);
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      Object key = keys.deserializeKey(name, context);
      json.nextToken();
      read.put(key, readElement(held.get(key), type.getContentType()));
    }
    held.forEach((key, value) -> read.computeIfAbsent(key, lacking -> stays(value) ? value : null));
    return read.equals(held) ? held : Map.copyOf(read);
  }

  private @Nullable Object readElement(@Nullable Object held, JavaType type) {
    if (held != null && isState(held) && json.hasToken(JsonToken.START_OBJECT)) {
      JavaType real = context.constructSpecializedType(type, held.getClass());
      return context.findContextualValueDeserializer(real, null).deserialize(json, context, held);
    }
    return json.hasToken(JsonToken.VALUE_NULL) ? null : context.readValue(json, type);
  }

  private boolean stays(@Nullable Object element) {
    return keepsAll || isState(element);
  }

  private boolean isState(@Nullable Object element) {
    return element != null && state.fieldsOf(element.getClass()).isPresent();
  }
}
