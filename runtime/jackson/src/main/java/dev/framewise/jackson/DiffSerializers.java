package dev.framewise.jackson;

import dev.framewise.Change;
import dev.framewise.Changes;
import dev.framewise.DeepDiff;
import dev.framewise.ListDiff;
import dev.framewise.MapDiff;
import dev.framewise.SetDiff;
import dev.framewise.Snapshot;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleSerializers;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.ser.std.StdSerializer;

/** Writes snapshots, diffs and changes as their contents. None of them is read back. */
final class DiffSerializers {
  private DiffSerializers() {}

  static Serializers all() {
    return new SimpleSerializers()
        .addSerializer(new Contents<>(Snapshot.class, DiffSerializers::snapshot))
        .addSerializer(new Contents<>(DeepDiff.class, (it, out) -> out.array(it)))
        .addSerializer(new Contents<>(Changes.class, (it, out) -> out.array(it)))
        .addSerializer(new Contents<>(DeepDiff.Edit.class, DiffSerializers::edit))
        .addSerializer(new Contents<>(Change.class, DiffSerializers::change))
        .addSerializer(new Contents<>(ListDiff.class, DiffSerializers::listDiff))
        .addSerializer(new Contents<>(SetDiff.class, DiffSerializers::setDiff))
        .addSerializer(new Contents<>(MapDiff.class, DiffSerializers::mapDiff));
  }

  private static void snapshot(Snapshot<?> snapshot, Output out) {
    out.value(snapshot.values());
  }

  private static void edit(DeepDiff.Edit edit, Output out) {
    out.begin()
        .member("kind", edit.kind())
        .member("path", edit.path())
        .member("key", edit.key())
        .member("before", edit.before())
        .member("after", edit.after())
        .member("from", edit.from())
        .end();
  }

  private static void change(Change<?> change, Output out) {
    out.begin()
        .member("path", change.path())
        .member("before", change.before())
        .member("after", change.after())
        .end();
  }

  private static void listDiff(ListDiff<?> diff, Output out) {
    out.begin()
        .member("removals", diff.removals())
        .member("insertions", diff.insertions())
        .member("moves", diff.moves())
        .member("updates", diff.updates())
        .end();
  }

  private static void setDiff(SetDiff<?> diff, Output out) {
    out.begin().member("added", diff.added()).member("removed", diff.removed()).end();
  }

  private static void mapDiff(MapDiff<?, ?> diff, Output out) {
    out.begin()
        .member("added", diff.added())
        .member("removed", diff.removed())
        .member("changed", diff.changed())
        .end();
  }

  private record Output(JsonGenerator json, SerializationContext context) {
    Output begin() {
      json.writeStartObject();
      return this;
    }

    /** The two sides of a change may hold the same object, so each is a graph of its own. */
    Output member(String name, @Nullable Object value) {
      json.writeName(name);
      Written.apart(context, () -> value(value));
      return this;
    }

    void end() {
      json.writeEndObject();
    }

    void array(Iterable<?> elements) {
      json.writeStartArray();
      elements.forEach(this::value);
      json.writeEndArray();
    }

    void value(@Nullable Object value) {
      context.writeValue(json, value);
    }
  }

  private static final class Contents<T> extends StdSerializer<T> {
    private final BiConsumer<T, Output> writer;

    Contents(Class<T> type, BiConsumer<T, Output> writer) {
      super(type);
      this.writer = writer;
    }

    @Override
    public void serialize(T value, JsonGenerator json, SerializationContext context) {
      writer.accept(value, new Output(json, context));
    }

    @Override
    public void serializeWithType(
        T value, JsonGenerator json, SerializationContext context, TypeSerializer neverRead) {
      serialize(value, json, context);
    }
  }
}
