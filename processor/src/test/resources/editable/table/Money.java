package table;

import com.google.auto.value.AutoValue;
import com.google.common.collect.ImmutableList;

@AutoValue
abstract class Money {
  abstract long cents();
  abstract ImmutableList<String> notes();
  abstract Builder toBuilder();

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder setCents(long cents);
    abstract Builder setNotes(ImmutableList<String> notes);
    abstract Money build();
  }
}
