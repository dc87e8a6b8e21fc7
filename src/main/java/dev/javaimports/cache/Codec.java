package dev.javaimports.cache;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record into bytes and back by walking its components, so that what the cache holds needs
 * no code of its own. The bytes carry no names, because an entry is only ever read by the build
 * that wrote it.
 *
 * <p>A component is an {@code int}, a {@code long}, a {@code boolean}, a string, a path, a pattern
 * without flags, an enum constant, a record, a list or a map of those, or a {@link ByteBuffer} to
 * be decoded later. Only a path, a pattern or a record may be null.
 */
public final class Codec {
  private enum Kind {
    TEXT,
    NUMBER,
    FLAG,
    WIDE,
    BLOCK,
    PATH,
    PATTERN,
    CONSTANT,
    LIST,
    MAP,
    RECORD
  }

  private static final Map<Type, Kind> KINDS =
      Map.of(
          String.class,
          Kind.TEXT,
          int.class,
          Kind.NUMBER,
          Integer.class,
          Kind.NUMBER,
          boolean.class,
          Kind.FLAG,
          long.class,
          Kind.WIDE,
          ByteBuffer.class,
          Kind.BLOCK,
          Path.class,
          Kind.PATH,
          Pattern.class,
          Kind.PATTERN,
          List.class,
          Kind.LIST,
          Map.class,
          Kind.MAP);

  /** Reflection is slow, so each type is looked at once. */
  private static final Map<Type, Codec> KNOWN = new HashMap<>();

  private final Kind kind;
  private final Object[] constants;
  private final Field[] fields;
  private final Codec[] parts;
  private final @Nullable Constructor<?> constructor;

  private Codec(Type type) throws ReflectiveOperationException {
    KNOWN.put(type, this); // A record may hold others of its own type.
    Class<?> plain =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    kind = KINDS.getOrDefault(plain, plain.isEnum() ? Kind.CONSTANT : Kind.RECORD);
    constants = plain.isEnum() ? plain.getEnumConstants() : new Object[0];
    fields = new Field[plain.isRecord() ? plain.getRecordComponents().length : 0];
    Class<?>[] erased = new Class<?>[fields.length];
    Type[] inner =
        type instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()
            : new Type[fields.length];
    int next = 0;
    for (RecordComponent component :
        plain.isRecord() ? plain.getRecordComponents() : new RecordComponent[0]) {
      fields[next] = plain.getDeclaredField(component.getName());
      erased[next] = component.getType();
      inner[next++] = component.getGenericType();
    }
    constructor = kind == Kind.RECORD ? plain.getDeclaredConstructor(erased) : null;
    if (constructor != null) {
      constructor.setAccessible(true);
      Field.setAccessible(fields, true);
    }
    parts = new Codec[inner.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = of(inner[i]);
    }
  }

  private static synchronized Codec of(Type type) throws ReflectiveOperationException {
    Codec known = KNOWN.get(type);
    return known != null ? known : new Codec(type);
  }

  public static ByteBuffer encode(Record value) {
    ByteWriter out = new ByteWriter();
    try {
      of(value.getClass()).write(value, out);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot encode " + value.getClass(), e);
    }
    return ByteBuffer.wrap(out.toBytes());
  }

  public static <T extends Record> T decode(Class<T> type, ByteBuffer bytes) {
    try {
      return Objects.requireNonNull(type.cast(of(type).read(new ByteReader(bytes))));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot decode " + type, e);
    }
  }

  @SuppressWarnings("EnumOrdinal") // The same build reads the constant back.
  private void write(@Nullable Object value, ByteWriter out) throws ReflectiveOperationException {
    if (kind == Kind.PATH || kind == Kind.PATTERN || kind == Kind.RECORD) {
      out.flag(value != null);
    }
    if (value == null) {
      return;
    }
    switch (kind) {
      case TEXT, PATH, PATTERN -> out.text(value.toString());
      // Adding 1 keeps -1, which stands for "none", as short as 0.
      case NUMBER -> out.number((Integer) value + 1);
      case FLAG -> out.flag((Boolean) value);
      case WIDE -> out.wide((Long) value);
      case BLOCK -> out.block((ByteBuffer) value);
      case CONSTANT -> out.number(((Enum<?>) value).ordinal());
      case LIST -> {
        out.number(((List<?>) value).size());
        for (Object item : (List<?>) value) {
          parts[0].write(item, out);
        }
      }
      case MAP -> {
        out.number(((Map<?, ?>) value).size());
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
          parts[0].write(entry.getKey(), out);
          parts[1].write(entry.getValue(), out);
        }
      }
      case RECORD -> {
        for (int i = 0; i < parts.length; i++) {
          parts[i].write(fields[i].get(value), out);
        }
      }
    }
  }

  private @Nullable Object read(ByteReader in) throws ReflectiveOperationException {
    return switch (kind) {
      case TEXT -> in.text();
      case NUMBER -> in.number() - 1;
      case FLAG -> in.flag();
      case WIDE -> in.wide();
      case BLOCK -> in.block();
      case CONSTANT -> constants[in.number()];
      case PATH -> in.flag() ? Path.of(in.text()) : null;
      case PATTERN -> in.flag() ? Pattern.compile(in.text()) : null;
      case LIST -> List.of(readAll(in.number(), in));
      case RECORD ->
          in.flag()
              ? Objects.requireNonNull(constructor).newInstance(readAll(parts.length, in))
              : null;
      case MAP -> {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int left = in.number(); left > 0; left--) {
          map.put(parts[0].read(in), parts[1].read(in));
        }
        yield map;
      }
    };
  }

  private Object[] readAll(int count, ByteReader in) throws ReflectiveOperationException {
    Object[] values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = parts[kind == Kind.LIST ? 0 : i].read(in);
    }
    return values;
  }
}
