package app;

/** It can't be edited, but would look so if its method and its field got one name. */
final class Money {
  private int cents;

  Money(int cents) {
    this.cents = cents;
  }

  Money plus(int more) {
    return new Money(cents + more);
  }
}
