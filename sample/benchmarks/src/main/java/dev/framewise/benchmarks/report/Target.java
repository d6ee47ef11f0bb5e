package dev.framewise.benchmarks.report;

/** A bound that a figure must reach, and a stricter one to aim for, which may be the same. */
public record Target(boolean higherIsBetter, double must, double aim) {
  public static Target atLeast(double must, double aim) {
    return new Target(true, must, aim);
  }

  public static Target atMost(double must, double aim) {
    return new Target(false, must, aim);
  }

  public static Target atMost(double must) {
    return atMost(must, must);
  }

  /** Makes a table for {@link #judge}. */
  public static Table table() {
    return new Table("figure", "measured", "must reach", "aim", "result");
  }

  public void judge(Table table, String figure, double measured) {
    boolean hasAim = aim != must;
    String result =
        !reaches(measured, must)
            ? "**missed**"
            : hasAim && reaches(measured, aim) ? "aim met" : "met";
    table.row(figure, Units.number(measured), bound(must), hasAim ? bound(aim) : "", result);
  }

  private boolean reaches(double measured, double bound) {
    return higherIsBetter ? measured >= bound : measured <= bound;
  }

  private String bound(double value) {
    return (higherIsBetter ? "≥ " : "≤ ") + Double.toString(value).replaceFirst("\\.0$", "");
  }
}
