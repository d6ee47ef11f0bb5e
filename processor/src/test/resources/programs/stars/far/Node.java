package stars.far;

public class Node {
  @dev.framewise.State int height;
}
