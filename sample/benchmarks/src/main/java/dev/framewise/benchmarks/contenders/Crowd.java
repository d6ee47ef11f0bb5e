package dev.framewise.benchmarks.contenders;

/** The models of one class. The loops are inside, so that no write pays for a virtual call. */
public interface Crowd {
  int FIELDS = 8;

  /** Makes a model, with all its handlers attached. */
  void add(Frames frames);

  /** Writes one field of every model: {@code field} of the first, the next of the second... */
  void writeAll(int field, int value);

  /** Writes the first two fields of every model. */
  void writeTwo(int value);

  /** Writes one field of the models at {@code indices[from]} up to {@code indices[to]}. */
  void writeSome(int[] indices, int from, int to, int value);
}
