package dev.framewise.jackson;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleAbstractTypeResolver;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.TokenBuffer;

/** Turns a file's bytes into one object's state, and back. */
final class Format {
  private static final long MAX_FILE_BYTES = 256L << 20;

  /** The state at one moment, which any thread may turn into bytes. */
  record Capture(TokenBuffer tokens, Set<String> losses) {}

  private final Object model;
  private final UnknownMembers unknown;
  private final ReadBack readBack;
  private final ObjectMapper mapper;

  /** How many objects the last capture met. */
  private int lastCount;

  Format(Object model, ObjectMapper given) {
    this.model = model;
    unknown = new UnknownMembers(model);
    readBack = new ReadBack(model, this::mapper);
    mapper =
        given
            .rebuild()
            // Before ours, so that it wraps our serializers.
            .addModule(new SimpleModule(ReadBack.class.getName()).setSerializerModifier(readBack))
            .addModule(new FramewiseModule())
            .addModule(unknown.module())
            .addHandler(unknown)
            // The file is the object itself.
            .disable(SerializationFeature.WRAP_ROOT_VALUE)
            .disable(DeserializationFeature.UNWRAP_ROOT_VALUE)
            // A set's order is state, and Jackson's choice of class would lose it.
            .addAbstractTypeResolver(
                new SimpleAbstractTypeResolver().addMapping(Set.class, LinkedHashSet.class))
            .build();
  }

  private ObjectMapper mapper() {
    return mapper;
  }

  /** A mapper for files that people read and edit, which guesses nothing about their mistakes. */
  static ObjectMapper defaultMapper() {
    var limits = StreamReadConstraints.builder().maxDocumentLength(MAX_FILE_BYTES).build();
    return JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits).build())
        .enable(SerializationFeature.INDENT_OUTPUT)
        .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        // A constant's toString is a label, which may be translated.
        .disable(EnumFeature.WRITE_ENUMS_USING_TO_STRING, EnumFeature.READ_ENUMS_USING_TO_STRING)
        .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
        .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .addModule(Scalar.PATH.module())
        .addModule(ZonedCalendars.module())
        .build();
  }

  Backup backUp() {
    return new Backup(mapper.deserializationConfig(), model);
  }

  /** Reads that many bytes into the object. If it throws, the object may be half written. */
  void read(InputStream bytes, long length, Backup backup) {
    mapper.tokenStreamFactory().streamReadConstraints().validateDocumentLength(length);
    unknown.setCollecting(true);
    try (JsonParser json = mapper.createParser(bytes)) {
      try {
        JsonToken first = json.nextToken();
        if (first == JsonToken.START_OBJECT) {
          mapper
              .readerForUpdating(model)
              .withAttribute(Backup.class, backup)
              .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readValue(json);
        } else if (first != null) {
          throw new Misfit(json, "the file must hold one object, in braces");
        }
        if (json.nextToken() != null) {
          throw new Misfit(json, "there is more after the end of the object");
        }
      } catch (JacksonException failure) {
        throw failure.getLocation() != null ? failure : new Misfit(json, failure);
      }
    }
  }

  /** For the loop's thread. */
  Capture capture() {
    Written written = new Written(lastCount);
    unknown.setCollecting(false);
    readBack.begin();
    TokenBuffer tokens =
        mapper.writer().withAttribute(Written.class, written).writeValueIntoBuffer(new Whole());
    lastCount = written.count();
    return new Capture(tokens, written.losses);
  }

  /** The object with the members that its classes lack. */
  private final class Whole extends JacksonSerializable.Base {
    @Override
    public void serialize(JsonGenerator json, SerializationContext context) {
      context.writeValue(unknown.addedTo(json), model);
    }

    @Override
    public void serializeWithType(
        JsonGenerator json, SerializationContext context, TypeSerializer neverRead) {
      serialize(json, context);
    }
  }

  /** For any thread. */
  byte[] bytesOf(Capture capture) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = mapper.createGenerator(bytes)) {
      capture.tokens.serialize(json);
    }
    return bytes.toByteArray();
  }

  /** Throws for bytes that pass a limit of reading, as they must not replace a file that opens. */
  void requireWithinLimits(byte[] bytes) {
    mapper.tokenStreamFactory().streamReadConstraints().validateDocumentLength(bytes.length);
    try (JsonParser json = mapper.createParser(bytes)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING) {
          json.getString(); // Only this checks a string's length.
        }
      }
    }
  }
}
