package dev.framewise.benchmarks.contenders;

import dev.framewise.benchmarks.models.FramewiseCrowd;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/**
 * Defines its own copy of the models' package. To the JIT compiler the copies are unrelated
 * classes, like the many models of a real program, so no call site inside a library sees only one.
 */
public final class ModelCopy extends ClassLoader {
  private static final String PREFIX = FramewiseCrowd.class.getPackageName() + '.';

  static final List<ModelCopy> ALL =
      Stream.generate(ModelCopy::new).limit(Population.CLASSES).toList();

  private ModelCopy() {
    super(ModelCopy.class.getClassLoader());
  }

  /** Makes one object of each copy of {@code type}. The copies have only {@code face} in common. */
  public static <T> List<T> oneOfEach(Class<T> face, Class<? extends T> type) {
    return ALL.stream().map(copy -> copy.create(face, type)).toList();
  }

  private <T> T create(Class<T> face, Class<? extends T> type) {
    try {
      return loadClass(type.getName()).asSubclass(face).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Can't copy " + type, e);
    }
  }

  Crowd newCrowd(Contender contender, int capacity) {
    try {
      return loadClass(contender.crowd.getName())
          .asSubclass(Crowd.class)
          .getConstructor(int.class)
          .newInstance(capacity);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Can't copy " + contender.crowd, e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith(PREFIX)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = file.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
