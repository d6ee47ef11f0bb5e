package library;

import dev.framewise.*;
import java.util.*;
import org.jspecify.annotations.Nullable;

public abstract class Base<T> {
  @State private int secret;
  @State int hidden;
  @Published private @Nullable String title = "a";
  @Published protected T item;
  protected int plain;
  protected List<String> trace;

  public void touch() {
    secret++;
    hidden = 5;
  }

  protected final void store(String title) { this.title = title; }
  public void setTitle(int number) { trace.add("wrong overload"); }
  protected int level() { return secret; }

  @Computed protected int size() { return secret; }
  @OnChange("secret") private void secret(int after) { trace.add("base sees secret " + after); }
  @OnChange("hidden") void hidden(int after) { trace.add("base sees its own hidden " + after); }
  @OnChange("secret") protected void replaced() { trace.add("base is overridden"); }
  @OnMount protected void mounted(BaseObserver<T> self) { trace.add("base is overridden"); }
}
