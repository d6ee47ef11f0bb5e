package stars.far;

public class Key {
  @dev.framewise.State int size;
}
