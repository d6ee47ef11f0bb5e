package first;

public class Pane extends model.Pane {
  @dev.framewise.Published int height = 5;
}
