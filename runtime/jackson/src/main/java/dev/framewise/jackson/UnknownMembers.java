package dev.framewise.jackson;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.SerializableString;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.TokenBuffer;

/**
 * The top-level members of a file that its object's class lacks, which another version of the
 * program may need. They are kept as tokens, so that no number is rounded, and never change once
 * the file has been read.
 */
final class UnknownMembers extends DeserializationProblemHandler {
  private final Object root;
  private final Map<String, TokenBuffer> members = new LinkedHashMap<>();
  private boolean classIgnoresThem;

  UnknownMembers(Object root) {
    this.root = root;
  }

  /** Has Jackson tell of them also where the class says {@code ignoreUnknown = true}. */
  JacksonModule module() {
    return new SimpleModule(UnknownMembers.class.getName()).setDeserializerModifier(new Asker());
  }

  @Override
  public boolean handleUnknownProperty(
      DeserializationContext context,
      JsonParser json,
      ValueDeserializer<?> deserializer,
      Object owner,
      String name) {
    if (owner == root) {
      members.put(name, context.bufferAsCopyOfValue(json));
    } else if (classIgnoresThem && owner.getClass() == root.getClass()) {
      json.skipChildren();
    } else {
      return false;
    }
    return true;
  }

  /** Returns a generator that adds them to the end of the outermost object. */
  JsonGenerator addedTo(JsonGenerator json) {
    return members.isEmpty() ? json : new Adder(json);
  }

  private final class Adder extends JsonGeneratorDelegate {
    /** Some members are written and never read, such as the name of a type. */
    private final Set<String> written = new HashSet<>();

    Adder(JsonGenerator json) {
      super(json);
    }

    private boolean isAtTop() {
      return streamWriteContext().getNestingDepth() == 1;
    }

    @Override
    public JsonGenerator writeName(String name) {
      if (isAtTop()) {
        written.add(name);
      }
      return super.writeName(name);
    }

    @Override
    public JsonGenerator writeName(SerializableString name) {
      return writeName(name.getValue());
    }

    @Override
    public JsonGenerator writeEndObject() {
      if (isAtTop()) {
        members.forEach(this::addIfMissing);
      }
      return super.writeEndObject();
    }

    private void addIfMissing(String name, TokenBuffer value) {
      if (!written.contains(name)) {
        value.serialize(delegate.writeName(name));
      }
    }
  }

  @SuppressWarnings("serial") // Nothing keeps a serialized mapper.
  private final class Asker extends ValueDeserializerModifier {
    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        BeanDeserializerBuilder builder) {
      if (bean.getBeanClass() == root.getClass()) {
        var ignorals = bean.get().getPropertyIgnorals();
        classIgnoresThem = ignorals != null && ignorals.getIgnoreUnknown();
        builder.setIgnoreUnknownProperties(false);
      }
      return builder;
    }
  }
}
