package dev.framewise.sample.contacts.model;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.framewise.Tracked;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Plain data, which is edited in place. In a file, a missing or null text is an empty one. */
@Tracked(key = "id")
public final class Contact {
  @JsonSetter(nulls = Nulls.SKIP)
  private UUID id = UUID.randomUUID();

  @JsonSetter(nulls = Nulls.SKIP)
  private String name = "";

  @JsonSetter(nulls = Nulls.SKIP)
  private String email = "";

  @JsonSetter(nulls = Nulls.SKIP)
  private String phone = "";

  @JsonSetter(nulls = Nulls.SKIP)
  private String company = "";

  @JsonSetter(nulls = Nulls.SKIP)
  private String notes = "";

  private @Nullable LocalDate birthday;
  private @Nullable UUID group;

  public UUID getId() {
    return id;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }

  public String getPhone() {
    return phone;
  }

  public void setPhone(String phone) {
    this.phone = phone;
  }

  public String getCompany() {
    return company;
  }

  public void setCompany(String company) {
    this.company = company;
  }

  public @Nullable LocalDate getBirthday() {
    return birthday;
  }

  public void setBirthday(@Nullable LocalDate birthday) {
    this.birthday = birthday;
  }

  public @Nullable UUID getGroup() {
    return group;
  }

  public void setGroup(@Nullable UUID group) {
    this.group = group;
  }

  public String getNotes() {
    return notes;
  }

  public void setNotes(String notes) {
    this.notes = notes;
  }
}
