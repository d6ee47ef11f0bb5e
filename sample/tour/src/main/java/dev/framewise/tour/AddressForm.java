package dev.framewise.tour;

import dev.framewise.Change;
import dev.framewise.Changes;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.State;

/** One handler names many fields. It runs once a frame, and {@link Changes} says why. */
final class AddressForm {
  @State String title = "";
  @State String firstName = "";
  @State String lastName = "";
  @State String company = "";
  @State String street = "";
  @State String city = "";
  @State String region = "";
  @State String postcode = "";
  @State String country = "";
  @State String phone = "";
  @State String email = "";
  @State boolean newsletter;

  @OnChange({
    "title", "firstName", "lastName", "company", "street", "city",
    "region", "postcode", "country", "phone", "email", "newsletter"
  })
  void nowEditing(Changes changes) {
    System.out.println("now editing" + (changes.has("postcode") ? ", with a new postcode" : ""));
    for (Change<?> change : changes) {
      System.out.println("  " + change.path() + " = " + change.after());
    }
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      AddressForm form = new AddressForm();
      AddressFormObserver.of(loop, form);
      loop.tick();

      System.out.println("> autofill");
      form.postcode = "0150";
      form.country = "Norway";
      form.city = "Oslo";
      loop.tick();

      System.out.println("> tick a box");
      form.newsletter = true;
      loop.tick();
    }
  }
}
