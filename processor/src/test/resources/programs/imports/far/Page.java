package imports.far;

public class Page {
  @dev.framewise.Published int number = 3;
}
