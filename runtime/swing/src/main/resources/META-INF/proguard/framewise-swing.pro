# The binding of a bean's property finds these by name.
-keepclassmembers class * {
  public void addPropertyChangeListener(...);
  public void removePropertyChangeListener(...);
}
