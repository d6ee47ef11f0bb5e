package tracked.far;

public class Label {
  public int size;
  private String text = "";
  private boolean bold;
  private int xShift;
  private final java.util.List<String> styles = new java.util.ArrayList<>();

  public String getText() { return text; }
  public Label setText(String text) throws java.io.IOException { this.text = text; return this; }
  public boolean isBold() { return bold; }
  public void setBold(Boolean bold) { this.bold = bold; }
  public int getxShift() { return xShift; }
  public void setxShift(int xShift) { this.xShift = xShift; }
  public java.util.List<String> getStyles() { return styles; }

  public Label getShouted() { Label label = new Label(); label.text = text + "!"; return label; }
  public void setShouted(Label label) { text = label.text; }

  @Override public String toString() { return size + text + bold + xShift + styles; }
}
