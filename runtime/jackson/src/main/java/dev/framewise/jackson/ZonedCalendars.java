package dev.framewise.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.jdk.JavaUtilCalendarDeserializer;
import tools.jackson.databind.deser.std.StdScalarDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.jdk.JavaUtilCalendarSerializer;
import tools.jackson.databind.ser.std.StdScalarSerializer;

/**
 * Writes a calendar as a {@link ZonedDateTime}. Jackson's own form has only the instant, which in
 * another zone may be another day. That form stays for a property with {@link JsonFormat}.
 */
final class ZonedCalendars {
  private ZonedCalendars() {}

  static JacksonModule module() {
    return new SimpleModule(ZonedCalendars.class.getName())
        .addSerializer(Calendar.class, new Writer())
        .addDeserializer(Calendar.class, new Reader())
        .addDeserializer(GregorianCalendar.class, new Reader());
  }

  private static boolean hasFormat(@Nullable BeanProperty property) {
    return property != null && property.getAnnotation(JsonFormat.class) != null;
  }

  private static final class Writer extends StdScalarSerializer<Calendar> {
    Writer() {
      super(Calendar.class);
    }

    @Override
    public ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty property) {
      return hasFormat(property)
          ? new JavaUtilCalendarSerializer().createContextual(context, property)
          : this;
    }

    @Override
    public void serialize(Calendar value, JsonGenerator out, SerializationContext context) {
      context.writeValue(out, value.toInstant().atZone(value.getTimeZone().toZoneId()));
    }
  }

  private static final class Reader extends StdScalarDeserializer<GregorianCalendar> {
    Reader() {
      super(GregorianCalendar.class);
    }

    @Override
    public ValueDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) {
      return hasFormat(property)
          ? new JavaUtilCalendarDeserializer(GregorianCalendar.class)
              .createContextual(context, property)
          : this;
    }

    /** Not by {@code GregorianCalendar.from}, whose weeks are not those of the locale. */
    @Override
    public GregorianCalendar deserialize(JsonParser in, DeserializationContext context) {
      ZonedDateTime time = context.readValue(in, ZonedDateTime.class);
      GregorianCalendar calendar = new GregorianCalendar(TimeZone.getTimeZone(time.getZone()));
      calendar.setTimeInMillis(time.toInstant().toEpochMilli());
      return calendar;
    }
  }
}
