package dev.framewise.processor.model;

/** The qualified names of the types that rules and generated code speak of. */
public final class Api {
  public static final String OBJECT = "java.lang.Object";
  public static final String THROWABLE = "java.lang.Throwable";
  public static final String COLLECTION = "java.util.Collection";
  public static final String MAP = "java.util.Map";
  public static final String MAP_ENTRY = "java.util.Map.Entry";
  public static final String OPTIONAL = "java.util.Optional";
  public static final String COMPLETION_STAGE = "java.util.concurrent.CompletionStage";
  public static final String GENERATED = "javax.annotation.processing.Generated";
  public static final String CHANGES = "dev.framewise.Changes";
  public static final String EVENTS = "dev.framewise.Events";
  public static final String LIVE_VALUE = "dev.framewise.LiveValue";
  public static final String MODEL_OBSERVER = "dev.framewise.ModelObserver";
  public static final String SCOPE = "dev.framewise.Scope";
  public static final String TRACKING = "dev.framewise.spi.Tracking";
  public static final String TRACKED_TYPES = "dev.framewise.TrackedType.List";

  private Api() {}
}
