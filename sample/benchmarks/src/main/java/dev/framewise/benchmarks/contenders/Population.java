package dev.framewise.benchmarks.contenders;

import java.util.List;

/** A contender's models, attached and past their first frame. */
public final class Population implements AutoCloseable {
  /** HotSpot inlines a call that has met one or two classes, so two would not be enough. */
  public static final int CLASSES = 4;

  private final Frames frames;
  private final Crowd[] crowds;

  private Population(Contender contender, List<ModelCopy> copies, int perClass) {
    frames = contender.frames.get();
    crowds = copies.stream().map(copy -> copy.newCrowd(contender, perClass)).toArray(Crowd[]::new);
    for (int i = 0; i < perClass; i++) {
      for (Crowd crowd : crowds) {
        crowd.add(frames);
      }
    }
    frames.run();
  }

  /** Makes {@code size} models, whose classes take turns. */
  public static Population mixed(Contender contender, int size) {
    return new Population(contender, ModelCopy.ALL, size / CLASSES);
  }

  /** Makes one model, of the class with this index. */
  public static Population ofOne(Contender contender, int classIndex) {
    return new Population(contender, List.of(ModelCopy.ALL.get(classIndex)), 1);
  }

  /** See {@link Crowd#writeAll}. */
  public void writeAll(int field, int value) {
    for (Crowd crowd : crowds) {
      crowd.writeAll(field, value);
    }
  }

  /** See {@link Crowd#writeTwo}. */
  public void writeTwo(int value) {
    for (Crowd crowd : crowds) {
      crowd.writeTwo(value);
    }
  }

  /** Applies {@link Crowd#writeSome} to each class. */
  public void writeSome(int[] indices, int from, int to, int value) {
    for (Crowd crowd : crowds) {
      crowd.writeSome(indices, from, to, value);
    }
  }

  public void frame() {
    frames.run();
  }

  @Override
  public void close() {
    frames.close();
  }
}
