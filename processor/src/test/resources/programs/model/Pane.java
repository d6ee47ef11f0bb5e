package model;

public class Pane {
  @dev.framewise.Published int width = 4;
}
