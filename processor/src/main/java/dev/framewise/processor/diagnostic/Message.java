package dev.framewise.processor.diagnostic;

/** Everything that the processor says. Each message names what is at fault, and the mend. */
public enum Message {
  // Classes and names
  STATIC_MEMBER("%s '%s' is static, but Framewise observes objects; remove 'static'"),
  IN_INTERFACE("%s can't be used in the interface '%s'; move it to a class that implements it"),
  PRIVATE_CLASS(
      "The %s of '%s' can't name it, because '%s' is private; remove 'private' from that"
          + " class"),
  IN_COMPACT_FILE(
      "The %s of '%s' can't name it, because it is in a compact source file; move it to a file of its own"),
  UNNAMEABLE_TYPE(
      "'%s' needs the type '%s', which generated code can't name because it is %s; make that type"
          + " %s"),
  UNRESOLVED_TYPE(
      "The %s of '%s' can't be written, because '%s' was not found; import it, or add the"
          + " library or processor that supplies it"),
  UNRESOLVED_GENERIC(
      "The %s of '%s' can't be written, because a generic type that it needs was not found;"
          + " import it, or if it is an observer, declare it as 'ModelObserver'"),
  AMBIGUOUS_OBSERVER(
      "The observer of '%s' needs '%s', which is the name of a class in more than one package;"
          + " write its qualified name"),
  NAME_TAKEN(
      "The %s of '%s' would be named '%s', but another class has that name; rename one of"
          + " them, or delete the other if an earlier build generated it"),
  CANNOT_WRITE("The %s of '%s' could not be written (%s); check the folder for generated sources"),
  NAME_CLASH("'%s' and '%s' both need the name '%s' in the observer; rename one of them"),
  RESERVED_NAME("'%s' would give the observer a second 'getClass()'; rename it"),

  // Fields
  TWO_ROLES("'%s' is both %s and %s, but a field has one role; remove one of them"),
  PRIMITIVE_ENVIRONMENT(
      "%s '%s' is of the primitive type '%s', but the environment goes by class; wrap the value in"
          + " a record or an enum"),
  FINAL_ENVIRONMENT("@Environment '%s' is final, so it can't be filled; remove 'final'"),
  PROVIDED_TWICE("'%s' and '%s' both provide '%s'; remove one @Provide, or give it another class"),
  NOT_OBSERVABLE(
      "@Observed '%s' is of type '%s', which is no model, Collection or Map of models, or"
          + " LiveValue; annotate the members of that class, or use @State for a value"),
  UNDOABLE_LIVE_VALUE(
      "'%s' holds a live value, which no snapshot includes; remove 'undoable', and undo the state"
          + " that it shows where that is declared"),
  NOT_A_CHILD(
      "@Child '%s' is of type '%s', which is no model or List of models; annotate the members of"
          + " that class, or use a List"),
  VISIBLE_TYPE("visible = \"%s\" is of type '%s'; name a boolean, or the '%s' that shows"),
  PRIMITIVE_OPTION("'%s' has no meaning for '%s', which is of the primitive type '%s'; remove it"),
  IDENTITY_AND_COPY(
      "'%s' compares by identity, so it is never copied; remove 'identity' or 'copy'"),
  NO_COPY_METHOD(
      "copy = \"%1$s\" names no method from '%2$s' to '%2$s' in '%3$s'; %4$sdeclare one that"
          + " returns a copy of its parameter"),
  COPY_WITHOUT_EQUALS(
      "'%s' is copied, but '%s' doesn't override 'equals', so each copy would be a change;"
          + " override 'equals', or remove 'copy'"),
  AMBIGUOUS_SETTER(
      "'%s' and '%s' fit '%s' equally well; add a setter that takes the field's own type, or rename"
          + " one of them"),
  FINAL_COPY(
      "'%s' is final and has 'copy', so it can't be restored; remove 'final', track its class, or set"
          + " 'undoable = false'"),
  MISSED_EDIT(
      "An edit inside '%1$s' would be missed, because '%2$s' is not tracked (%3$s); mark '%2$s'"
          + " @Tracked or name it in a @TrackedType, or use %4$s or @SuppressWarnings(\"framewise\")"),
  MODEL_AS_VALUE(
      "An edit inside '%s' would be missed, because '%s' is a model; make the field @Observed or"
          + " @Child, or use 'identity = true' or @SuppressWarnings(\"framewise\")"),

  // Tracked classes
  NOT_TRACKABLE("'%s' can't be tracked, because it %s; %s"),
  STRAY_TRACKED_TYPE(
      "@TrackedType has no effect on '%s', which is no model and is not tracked; move it to the class"
          + " whose members hold the values"),
  UNKNOWN_PROPERTY("%s = \"%s\" names no property of '%s'; %sremove it"),
  NO_FITTING_CONSTRUCTOR(
      "'%s' has no constructor by which to copy it; add one, of any visibility, with %s"),
  UNTRACKED_SUPERCLASS(
      "'%1$s' inherits fields from '%2$s', which is not tracked; mark that @Tracked, or give '%1$s'"
          + " @TrackedType(%2$s.class)"),
  HIDDEN_PROPERTY("'%s' hides the property of '%s' with that name; rename or remove one of them"),

  // Paths
  MALFORMED_PATH("\"%s\" is no path; write names with dots between them, such as \"items.size\""),
  LONG_PATH("The path \"%s...\" has over %s names; watch a @Computed method that reads the value"),
  UNKNOWN_NAME("\"%s\": '%s' has no field or method '%s'; %s"),
  INACCESSIBLE_NAME("\"%s\": '%s' is %s in '%s'; make it accessible from '%s', or add a getter"),
  UNREADABLE_NAME(
      "\"%s\": '%s' %s; name an instance field, or a method with a result and no parameters"),
  REPEATED_PATH("\"%s\" is named twice; remove one"),
  UNWATCHED_PATH("\"%s\" would never fire, because '%s' is not watched; mark it %s%s"),
  UNPUBLISHED_PATH(
      "\"%s\" would never fire, because '%s' has 'sweep = false' and '%s' doesn't publish '%s';"
          + " make that @Published or @Computed"),
  CONSTANT_PATH("\"%s\" would never fire, because '%s' is final; %s, or set 'initial = true'"),
  COPIED_PATH(
      "\"%s\" would miss a change inside '%s', because only its own class copies it; watch a path"
          + " into it, use @OnReceive, or accept it with @SuppressWarnings(\"framewise\")"),
  DEBOUNCED_THROUGH_HOLDER(
      "\"%s\" is debounced, so an edit would be forgotten when '%s' is given another model; move the"
          + " handler into that model, or debounce a @Computed if only the present one matters"),
  COMPUTED_CYCLE("@Computed '%s' depends on itself: %s; remove one of these paths"),

  // Methods
  NO_PARAMETERS("%s '%s' has parameters, but is called with none; remove them"),
  VOID_COMPUTED("@Computed '%s' is void; return the value, or use @Render or @OnChange"),
  CHANGE_PARAMETERS(
      "@OnChange '%s' can't take these parameters; take () or (Changes), or with exactly one path"
          + " (after) or (before, after)"),
  PARAMETER_TYPE("'%s' is of type '%s', but \"%s\" gives '%4$s'; declare it as '%4$s'"),
  NULL_FOR_PRIMITIVE("'%s' is of type '%s', but \"%s\" may be null; declare it as '%s'"),
  PASSIVE_WITHOUT_PATH("@OnChange '%s' is passive, but has no path; name one, or remove 'passive'"),
  NEGATIVE_DEBOUNCE("'%s' has %s = %s; use 0 or more"),
  MAX_WAIT_WITHOUT_DEBOUNCE(
      "'%s' has maxWaitMillis, but is not debounced; add debounceMillis, or remove it"),
  HOOK_PARAMETERS(
      "%s '%s' can't take these parameters; take none, or one '%s', 'ModelObserver' or 'Scope'"),
  NOT_A_STREAM(
      "\"%s\" is of type '%s', which is no stream; name an Events, a Flow.Publisher, a"
          + " CompletionStage or a @Published field"),
  RECEIVER_PARAMETERS("@OnReceive '%s' has several parameters; take none, or the value"),

  // Tasks
  TASK_PARAMETERS("@Task '%s' has %s for %s; take none, or one for each id"),
  TASK_FIELD("%s = \"%s\" names no @State or @Published field of '%s'; %smark the field as one"),
  FINAL_TASK_FIELD("%s = \"%s\" names a final field, which the task can't write; remove 'final'"),
  TASK_FIELD_TWICE("%s = \"%s\" names the same field as '%s'; give each a field of its own"),
  VOID_TASK("@Task '%s' has no result for into = \"%s\"; return one, or remove 'into'"),
  TASK_FIELD_TYPE("%s = \"%s\" is of type '%s', which can't hold %s; declare it as '%s'"),
  PROGRESS_PARAMETER(
      "@Task '%s' has no last parameter through which to report progress = \"%s\"; end its"
          + " parameters with a '%s'"),
  MANUAL_TASK_OPTION("@Task '%s' is manual, so '%s' has no effect; remove one of the two"),
  MANUAL_TASK_NAME(
      "@Task '%s' is manual, but another task or a member has the name '%s' too, so nothing could"
          + " start it; rename one"),
  RESTART_WITHOUT_ID("@Task '%s' has restart = false, but no id; name one, or remove 'restart'"),
  EXECUTOR_TYPE("executor = \"%s\" is of type '%s'; name a java.util.concurrent.Executor");

  private final String template;

  Message(String template) {
    this.template = template;
  }

  /** Returns the text, with the placeholders of {@link String#format}. */
  public String template() {
    return template;
  }
}
