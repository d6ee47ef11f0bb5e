package dev.framewise.jackson;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.deser.std.StdScalarDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.StdScalarSerializer;

/** A value of the JDK's that is written as a simpler one, since Jackson's own form loses some. */
record Scalar<T, W>(Class<T> type, Class<W> written, Function<T, W> write, Function<W, T> read) {
  /** Jackson would write only whether it is empty. */
  static final Scalar<BitSet, byte[]> BITS =
      new Scalar<>(BitSet.class, byte[].class, BitSet::toByteArray, BitSet::valueOf);

  /** Jackson would make a relative one absolute. */
  static final Scalar<Path, String> PATH =
      new Scalar<>(Path.class, String.class, Path::toString, Path::of);

  JacksonModule module() {
    return new SimpleModule(Scalar.class.getName() + '.' + type.getName())
        .addSerializer(type, new Writer())
        .addDeserializer(type, new Reader());
  }

  private final class Writer extends StdScalarSerializer<T> {
    Writer() {
      super(type);
    }

    @Override
    public void serialize(T value, JsonGenerator out, SerializationContext context) {
      context.writeValue(out, write.apply(value));
    }
  }

  private final class Reader extends StdScalarDeserializer<T> {
    Reader() {
      super(type);
    }

    @Override
    public T deserialize(JsonParser in, DeserializationContext context) {
      return read.apply(context.readValue(in, written));
    }
  }
}
