package observers.far;

public class Main {
  @dev.framewise.Published int distance = 9;
}
