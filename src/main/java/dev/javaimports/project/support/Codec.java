package dev.javaimports.project.support;

import dev.javaimports.project.ByteReader;
import dev.javaimports.project.ByteWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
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
  private record Shape(Constructor<?> constructor, List<Field> fields, List<Type> types) {}

  private static final Map<Class<?>, Shape> SHAPES = new ConcurrentHashMap<>();

  private Codec() {}

  public static ByteBuffer encode(Record value) {
    ByteWriter out = new ByteWriter();
    try {
      write(value.getClass(), value, out);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot encode " + value.getClass(), e);
    }
    return ByteBuffer.wrap(out.toBytes());
  }

  public static <T extends Record> T decode(Class<T> type, ByteBuffer bytes) {
    try {
      return Objects.requireNonNull(type.cast(read(type, new ByteReader(bytes))));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot decode " + type, e);
    }
  }

  @SuppressWarnings("EnumOrdinal") // The same build reads the constant back.
  private static void write(Type type, @Nullable Object value, ByteWriter out)
      throws ReflectiveOperationException {
    if (value instanceof String text) {
      out.text(text);
    } else if (value instanceof Integer number) {
      out.number(number + 1); // This keeps -1, which stands for "none", as short as 0.
    } else if (value instanceof Boolean flag) {
      out.flag(flag);
    } else if (value instanceof Enum<?> constant) {
      out.number(constant.ordinal());
    } else if (value instanceof Long wide) {
      out.wide(wide);
    } else if (value instanceof ByteBuffer block) {
      out.block(block);
    } else if (value instanceof Record) {
      out.flag(true);
      Shape shape = shapeOf((Class<?>) type);
      for (int i = 0; i < shape.fields().size(); i++) {
        write(shape.types().get(i), shape.fields().get(i).get(value), out);
      }
    } else if (value instanceof List<?> list) {
      out.number(list.size());
      Type itemType = argument(type, 0);
      for (Object item : list) {
        write(itemType, item, out);
      }
    } else if (value instanceof Map<?, ?> map) {
      out.number(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(argument(type, 0), entry.getKey(), out);
        write(argument(type, 1), entry.getValue(), out);
      }
    } else {
      out.flag(value != null);
      if (value != null) {
        out.text(value.toString());
      }
    }
  }

  private static @Nullable Object read(Type type, ByteReader in)
      throws ReflectiveOperationException {
    if (type == String.class) {
      return in.text();
    } else if (type == int.class || type == Integer.class) {
      return in.number() - 1;
    } else if (type == boolean.class) {
      return in.flag();
    } else if (type == long.class) {
      return in.wide();
    } else if (type == ByteBuffer.class) {
      return in.block();
    } else if (type == Path.class) {
      return in.flag() ? Path.of(in.text()) : null;
    } else if (type == Pattern.class) {
      return in.flag() ? Pattern.compile(in.text()) : null;
    } else if (type instanceof Class<?> plain) {
      return plain.isEnum() ? plain.getEnumConstants()[in.number()] : readRecord(plain, in);
    } else if (((ParameterizedType) type).getRawType() == List.class) {
      Object[] items = new Object[in.number()];
      Type itemType = argument(type, 0);
      for (int i = 0; i < items.length; i++) {
        items[i] = read(itemType, in);
      }
      return List.of(items);
    }
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int left = in.number(); left > 0; left--) {
      map.put(read(argument(type, 0), in), read(argument(type, 1), in));
    }
    return map;
  }

  private static @Nullable Object readRecord(Class<?> type, ByteReader in)
      throws ReflectiveOperationException {
    if (!in.flag()) {
      return null;
    }
    Shape shape = shapeOf(type);
    Object[] components = new Object[shape.types().size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = read(shape.types().get(i), in);
    }
    return shape.constructor().newInstance(components);
  }

  private static Type argument(Type generic, int index) {
    return ((ParameterizedType) generic).getActualTypeArguments()[index];
  }

  private static Shape shapeOf(Class<?> type) throws ReflectiveOperationException {
    Shape shape = SHAPES.get(type);
    if (shape == null) {
      List<Field> fields = new ArrayList<>();
      List<Type> types = new ArrayList<>();
      List<Class<?>> erased = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        fields.add(type.getDeclaredField(component.getName()));
        types.add(component.getGenericType());
        erased.add(component.getType());
      }
      shape =
          new Shape(type.getDeclaredConstructor(erased.toArray(new Class<?>[0])), fields, types);
      shape.constructor().setAccessible(true);
      Field.setAccessible(fields.toArray(new Field[0]), true);
      SHAPES.put(type, shape);
    }
    return shape;
  }
}
