package stars.far;

public class Lock {
  @dev.framewise.State int size;
}
