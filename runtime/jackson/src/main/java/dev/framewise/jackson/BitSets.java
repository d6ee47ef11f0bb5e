package dev.framewise.jackson;

import java.util.BitSet;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.deser.std.StdScalarDeserializer;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleSerializers;
import tools.jackson.databind.ser.std.StdScalarSerializer;

/** A {@link BitSet} as its bytes. Jackson alone would write only whether it is empty. */
final class BitSets {
  private BitSets() {}

  static void addTo(JacksonModule.SetupContext context) {
    context.addSerializers(new SimpleSerializers().addSerializer(new Writer()));
    context.addDeserializers(new SimpleDeserializers().addDeserializer(BitSet.class, new Reader()));
  }

  private static final class Writer extends StdScalarSerializer<BitSet> {
    Writer() {
      super(BitSet.class);
    }

    @Override
    public void serialize(BitSet bits, JsonGenerator out, SerializationContext context) {
      out.writeBinary(bits.toByteArray());
    }
  }

  private static final class Reader extends StdScalarDeserializer<BitSet> {
    Reader() {
      super(BitSet.class);
    }

    @Override
    public BitSet deserialize(JsonParser in, DeserializationContext context) {
      return BitSet.valueOf(context.readValue(in, byte[].class));
    }
  }
}
