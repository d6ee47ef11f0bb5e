package dev.framewise.internal.value;

import java.util.Arrays;
import java.util.BitSet;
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

  /** The objects with links that are written already, which ends cycles. */
  private final BitSet written = new BitSet();

  private Text(Kept state) {
    this.state = state;
  }

  static String of(Kept state, int id) {
    Text text = new Text(state);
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
    if (depth == DEPTH || written.get(id)) {
      text.append("...");
    } else {
      written.set(id, node.hasLinks());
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
