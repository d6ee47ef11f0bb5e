package tracked.far;

/** Stands for a library's class, which can't be annotated. */
public abstract class Entity<T> {
  protected long version;
  private T owner;

  public T getOwner() { return owner; }
  public void setOwner(T owner) { this.owner = owner; }
}
