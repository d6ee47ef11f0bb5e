package dev.framewise.jackson;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.SerializableString;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.TokenBuffer;

/**
 * The members of a file that their objects' classes lack, which another version of the program may
 * need. Each stays with its object, wherever that moves. They are kept as tokens, so that no number
 * is rounded.
 */
final class UnknownMembers extends DeserializationProblemHandler {
  private final Object root;
  private final IdentityHashMap<Object, Map<String, TokenBuffer>> byOwner = new IdentityHashMap<>();

  /** The classes that say {@code ignoreUnknown = true}, which even a strict mapper lets pass. */
  private final Set<Class<?>> lenient = new HashSet<>();

  private boolean isCollecting;

  UnknownMembers(Object root) {
    this.root = root;
  }

  /** Has Jackson tell of them also where a class is lenient. */
  JacksonModule module() {
    return new SimpleModule(UnknownMembers.class.getName()).setDeserializerModifier(new Asker());
  }

  /** Says whether what the mapper reads from now on is the file. */
  void setCollecting(boolean isCollecting) {
    this.isCollecting = isCollecting;
  }

  @Override
  public boolean handleUnknownProperty(
      DeserializationContext context,
      JsonParser json,
      ValueDeserializer<?> deserializer,
      Object owner,
      String name) {
    if (context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        && owner != root
        && !lenient.contains(owner.getClass())) {
      return false;
    }
    TokenBuffer value = context.bufferAsCopyOfValue(json);
    if (isCollecting) {
      byOwner.computeIfAbsent(owner, first -> new LinkedHashMap<>(2)).put(name, value);
    }
    return true;
  }

  /** Returns a generator that adds them to the ends of their objects. */
  JsonGenerator addedTo(JsonGenerator json) {
    return byOwner.isEmpty() ? json : new Adder(json);
  }

  private final class Adder extends JsonGeneratorDelegate {
    /** For each open object, the members that it has yet to get. */
    private final Deque<Map<String, TokenBuffer>> missing = new ArrayDeque<>();

    Adder(JsonGenerator json) {
      super(json, false);
    }

    private JsonGenerator opened(@Nullable Object owner) {
      missing.push(new LinkedHashMap<>(byOwner.getOrDefault(owner, Map.of())));
      return this;
    }

    @Override
    public JsonGenerator writeStartObject() {
      super.writeStartObject();
      return opened(null);
    }

    @Override
    public JsonGenerator writeStartObject(@Nullable Object owner) {
      super.writeStartObject(owner);
      return opened(owner);
    }

    @Override
    public JsonGenerator writeStartObject(@Nullable Object owner, int size) {
      return writeStartObject(owner);
    }

    /** Some members are written and never read, such as the name of a type. */
    @Override
    public JsonGenerator writeName(String name) {
      missing.element().remove(name);
      return super.writeName(name);
    }

    @Override
    public JsonGenerator writeName(SerializableString name) {
      return writeName(name.getValue());
    }

    @Override
    public JsonGenerator writeEndObject() {
      missing.pop().forEach((name, value) -> value.serialize(delegate.writeName(name)));
      return super.writeEndObject();
    }
  }

  @SuppressWarnings("serial") // Nothing keeps a serialized mapper.
  private final class Asker extends ValueDeserializerModifier {
    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        BeanDeserializerBuilder builder) {
      var ignorals = bean.get().getPropertyIgnorals();
      if (ignorals != null && ignorals.getIgnoreUnknown()) {
        lenient.add(bean.getBeanClass());
      }
      builder.setIgnoreUnknownProperties(false);
      return builder;
    }
  }
}
