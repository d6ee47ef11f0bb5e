package dev.framewise.internal.link;

import dev.framewise.spi.Capture;
import dev.framewise.spi.Shadow;

/** The shadows of an object that has several, so that a sweep makes one call for any object. */
public final class Chain extends Shadow {
  /** A capture that adds {@link #firstSlot} to the numbers that a shadow reports. */
  public abstract static class Scan extends Capture {
    protected int firstSlot;
  }

  private final Plan plan;
  private final Shadow[] parts;

  Chain(Plan plan, Object model) {
    this.plan = plan;
    parts = new Shadow[plan.prototypes.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = plan.prototypes[i].create(model);
    }
  }

  public static Shadow part(Shadow shadow, int part) {
    return shadow instanceof Chain chain ? chain.parts[part] : shadow;
  }

  @Override
  public Shadow create(Object model) {
    return new Chain(plan, model);
  }

  @Override
  public void scan(Capture capture) {
    Scan scan = (Scan) capture;
    for (int i = 0; i < parts.length; i++) {
      scan.firstSlot = plan.firstSlotOfPart[i];
      parts[i].scan(scan);
    }
    scan.firstSlot = 0;
  }
}
