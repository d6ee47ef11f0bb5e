package table;

import java.util.*;

final class Receipt {
  private final List<String> lines;
  Receipt(List<String> lines) { this.lines = List.copyOf(lines); }
  List<String> getLines() { return lines; }
  Receipt add(String line) { return new Receipt(List.of(line)); }
  boolean contains(String line) { return lines.contains(line); }
  void print() { System.out.println(lines); }
}

final class Hashed {
  private final String text = "";
  private int hash;
  boolean fit(int width) { return hash < width; }
}

class Loaded {
  private String name;
  private int age;
  String getName() { return name; }
  boolean isOlderThan(int years) { return age > years; }
  boolean canVote(String country) { return age > 17; }
}

class Frozen {
  static int count;
  transient int scratch;
  @Deprecated void setCount(int count) {}
  void settle(Object with) {}
}

class Fields { int quantity; }

class Bean {
  private String name;
  public void setName(String name) { this.name = name; }
}

class Fluent {
  private int width;
  Fluent width(int width) { this.width = width; return this; }
}

class Counter {
  private int count;
  void increment() { count++; }
}

class Account {
  private int balance;
  boolean withdraw(int amount) { return (balance -= amount) >= 0; }
}

class Cart {
  private final List<String> items = new ArrayList<>();
  List<String> getItems() { return items; }
}

class Grid {
  final int[] cells;
  Grid(int[] cells) { this.cells = cells; }
}

class Customer {
  private final Bean address;
  Customer(Bean address) { this.address = address; }
  Bean getAddress() { return address; }
}
