package dev.framewise.jackson;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * Reads into what a final field holds. Jackson would put another object there, which has neither
 * the old one's comparator nor its place in the views and listeners that the program has made. Only
 * what can't take the file's contents is replaced.
 */
final class FinalProperty extends SettableBeanProperty.Delegating {
  private static final String IS_VIEW =
      "is a final view of another container, which a file can't fill. Save that container, and"
          + " make the view transient; or, for a copy, use List.copyOf or the like";

  private final AnnotatedField field;
  private final StateIntrospector state;

  private FinalProperty(SettableBeanProperty plain, AnnotatedField field, StateIntrospector state) {
    super(plain);
    this.field = field;
    this.state = state;
  }

  static boolean holdsForGood(AnnotatedField field) {
    Class<?> type = field.getRawType();
    return Modifier.isFinal(field.getModifiers()) && !type.isPrimitive() && type != String.class;
  }

  @Override
  protected SettableBeanProperty withDelegate(SettableBeanProperty plain) {
    return new FinalProperty(plain, field, state);
  }

  @Override
  public void deserializeAndSet(JsonParser json, DeserializationContext context, Object owner) {
    Object held = field.getValue(owner);
    if (isView(held)) {
      throw new Misfit(context, field, IS_VIEW);
    } else if (held == null || !canReadInto(held, json)) {
      set(context, owner, deserialize(json, context));
      return;
    }
    if (!Refill.clear(held)) {
      readFixed(json, context, owner, held);
      return;
    }
    Object read = getValueDeserializer().deserialize(json, context, held);
    if (read != held) {
      set(context, owner, read); // Not every deserializer updates.
    }
  }

  private void readFixed(
      JsonParser json, DeserializationContext context, Object owner, Object held) {
    boolean wasThere = Backup.covers(context, owner);
    Object read = new FixedContainer(state, json, context, wasThere).read(held, getType());
    if (wasThere && FixedContainer.sizeOf(read) > FixedContainer.sizeOf(held)) {
      throw new Misfit(context, field, "is final and unmodifiable, so it can't take more elements");
    }
    super.set(context, owner, read);
  }

  /** Throws if the owner holds a view here, which could be written but never read. */
  void requireNoView(Object owner) {
    if (isView(field.getValue(owner))) {
      throw new IllegalStateException(StateClass.label(field.getAnnotated()) + ' ' + IS_VIEW);
    }
  }

  /** It takes no elements, and another in its place would not follow what it shows. */
  private static boolean isView(@Nullable Object held) {
    if (held == null || held instanceof ConcurrentHashMap.KeySetView) {
      return false;
    }
    Class<?> type = held.getClass();
    return type.getName().startsWith("java.util.Collections$Unmodifiable")
        || (held instanceof Collection && Map.class.isAssignableFrom(type.getNestHost()));
  }

  private boolean canReadInto(Object held, JsonParser json) {
    if (hasValueTypeDeserializer()) {
      return false;
    } else if (getType().isCollectionLikeType()) {
      // Adding one by one to a list that copies itself would take quadratic time.
      return json.hasToken(JsonToken.START_ARRAY) && !(held instanceof CopyOnWriteArrayList);
    }
    return json.hasToken(JsonToken.START_OBJECT) && (getType().isMapLikeType() || isState(held));
  }

  private boolean isState(Object held) {
    return state.fieldsOf(held.getClass()).isPresent();
  }

  @Override
  public Object deserializeSetAndReturn(
      JsonParser json, DeserializationContext context, Object owner) {
    deserializeAndSet(json, context, owner);
    return owner;
  }

  @Override
  public void set(DeserializationContext context, Object owner, @Nullable Object value) {
    Object held = field.getValue(owner);
    boolean fills = held != null && (Refill.isContainer(held) || Refill.isMutableValue(held));
    if (held == null || held == value || !(fills || isState(held))) {
      super.set(context, owner, value);
    } else if (value == null) {
      replace(context, owner, null, "is final, so it can't become null");
    } else if (!fills) {
      super.set(context, owner, value); // The JSON has chosen its class, or refers to it by an id.
    } else if (held.getClass().isArray() && Array.getLength(held) != Array.getLength(value)) {
      replace(context, owner, value, "is a final array, so its length can't change");
    } else if (!Refill.clear(held)) {
      // Jackson has read it ahead, while it was waiting for a creator's arguments.
      replace(context, owner, value, "is final and unmodifiable, so it can't take other elements");
    } else {
      Refill.into(held, value);
    }
  }

  /**
   * The saved object may have come from another constructor than the one that Jackson has called.
   * For an object that the program gave, no save could have written such a value.
   */
  private void replace(
      DeserializationContext context, Object owner, @Nullable Object value, String objection) {
    if (Backup.covers(context, owner)) {
      throw new Misfit(context, field, objection);
    }
    super.set(context, owner, value);
  }

  @Override
  public Object setAndReturn(DeserializationContext context, Object owner, @Nullable Object value) {
    set(context, owner, value);
    return owner;
  }

  @SuppressWarnings("serial") // Nothing keeps a serialized mapper.
  static final class Installer extends ValueDeserializerModifier {
    private final StateIntrospector state;

    Installer(StateIntrospector state) {
      this.state = state;
    }

    @Override
    public List<BeanPropertyDefinition> updateProperties(
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        List<BeanPropertyDefinition> found) {
      List<BeanPropertyDefinition> kept = new ArrayList<>(found);
      kept.removeIf(property -> !state.includes(bean.getBeanClass(), property));
      return kept;
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        BeanDeserializerBuilder builder) {
      if (state.fieldsOf(bean.getBeanClass()).isEmpty()) {
        return builder;
      }
      for (BeanPropertyDefinition definition : bean.get().findProperties()) {
        AnnotatedField field = definition.getField();
        SettableBeanProperty plain = builder.findProperty(definition.getFullName());
        if (plain == null || field == null || definition.hasSetter()) {
          continue;
        }
        if (holdsForGood(field)) {
          field.fixAccess(true);
          builder.addOrReplaceProperty(new FinalProperty(plain, field, state), true);
        } else if (plain.getType().isCollectionLikeType() || plain.getType().isMapLikeType()) {
          field.fixAccess(true);
          builder.addOrReplaceProperty(new ContainerProperty(plain, field), true);
        }
      }
      return builder;
    }
  }
}
