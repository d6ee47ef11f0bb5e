package dev.framewise.internal.value;

import org.jspecify.annotations.Nullable;

/** The elements of a container, or a range of them, as the walks pair them. */
final class Elements {
  final Node node;
  private final @Nullable Object[] cells;
  private final int @Nullable [] links;
  private final int stride;

  Elements(ContainerNode node) {
    this(node, 0, node.size());
  }

  /** Takes the cells from {@code from} up to {@code to}. */
  Elements(ContainerNode node, int from, int to) {
    this.node = node;
    this.cells = node.cells(from, to);
    this.links = node.cells.links(from, to);
    this.stride = node.stride();
  }

  int size() {
    return cells.length / stride;
  }

  /** The key of a map's entry, or else the element. */
  @Nullable Object key(int index) {
    return cells[index * stride];
  }

  /** The value of a map's entry, or else the element. */
  @Nullable Object value(int index) {
    return cells[index * stride + stride - 1];
  }

  int link(int index) {
    return Node.linkAt(links, index * stride + stride - 1);
  }

  boolean keysAreReferences() {
    return node.isReference(0);
  }

  boolean valuesAreReferences() {
    return node.isReference(stride - 1);
  }
}
