package app;

@lombok.Value
class Address {
  String city;
}
