package dev.framewise.benchmarks.deep;

import dev.framewise.Tracked;

/** Where an item goes. */
@Tracked
final class Address {
  String street = "";
  String city = "";
  int postcode;

  boolean sameAs(Address other) {
    return postcode == other.postcode && street.equals(other.street) && city.equals(other.city);
  }
}
