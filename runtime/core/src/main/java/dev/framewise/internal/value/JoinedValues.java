package dev.framewise.internal.value;

import dev.framewise.spi.PropertyValues;
import dev.framewise.spi.TrackedClass;
import org.jspecify.annotations.Nullable;

/** The values of a class's inherited properties, followed by those of its own. */
final class JoinedValues extends PropertyValues {
  private final PropertyValues inherited;
  private final int inheritedCount;
  private final PropertyValues own;

  private JoinedValues(PropertyValues inherited, int inheritedCount, PropertyValues own) {
    this.inherited = inherited;
    this.inheritedCount = inheritedCount;
    this.own = own;
  }

  static TrackedClass.Reader reader(
      TrackedClass.Reader inherited, int inheritedCount, TrackedClass.Reader own) {
    return object -> new JoinedValues(inherited.read(object), inheritedCount, own.read(object));
  }

  @Override
  public boolean matches(Object object) throws Throwable {
    return own.matches(object) && inherited.matches(object);
  }

  @Override
  public @Nullable Object get(int property) {
    return property < inheritedCount ? inherited.get(property) : own.get(property - inheritedCount);
  }

  @Override
  public void set(Object object, int property, @Nullable Object value) throws Throwable {
    if (property < inheritedCount) {
      inherited.set(object, property, value);
    } else {
      own.set(object, property - inheritedCount, value);
    }
  }

  @Override
  public Object create(@Nullable Object[] arguments) throws Throwable {
    return own.create(arguments);
  }
}
