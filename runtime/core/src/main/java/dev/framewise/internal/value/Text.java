package dev.framewise.internal.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes a recorded value for people to read, as the JDK's collections and records write
 * themselves.
 */
final class Text {
  /** What lies deeper is left out. */
  private static final int DEPTH = 6;

  private final Kept state;
  private final StringBuilder text = new StringBuilder();

  /** The objects that are not written again, which ends cycles. */
  private final IdSet written;

  private Text(Kept state, IdSet written) {
    this.state = state;
    this.written = written;
  }

  /** Writes a node. Of those in {@code known}, such as what holds it, it gives only the class. */
  static String of(Kept state, int id, IdSet known) {
    Text text = new Text(state, known);
    text.node(id, 0);
    return text.text.toString();
  }

  private void cell(@Nullable Object value, int link, int depth) {
    if (link == Node.LEAF) {
      text.append(value);
    } else {
      node(link, depth + 1);
    }
  }

  private void node(int id, int depth) {
    Node node = state.node(id);
    if (node instanceof AtomNode) {
      String inBrackets = Arrays.deepToString(node.cells());
      text.append(inBrackets, 1, inBrackets.length() - 1);
      return;
    }
    boolean isMap = node.form() == Node.Form.MAP;
    text.append(node instanceof ObjectNode ? Place.nameOf(node.liveClass()) : "");
    text.append(isMap ? '{' : '[');
    if (depth == DEPTH || (node.hasLinks() && !written.add(id))) {
      text.append("...");
    } else {

      @Nullable Object[] cells = node.cells();
      int[] links = node.links();
      for (int i = 0; i < cells.length; i++) {
        text.append(i == 0 ? "" : isMap && i % 2 == 1 ? "=" : ", ");
        if (node instanceof ObjectNode object && object.type.nature != ObjectType.Nature.OPTIONAL) {
          text.append(object.type.properties[i].name()).append('=');
        }
        cell(cells[i], Node.linkAt(links, i), depth);
      }
    }
    text.append(isMap ? '}' : ']');
  }
}
