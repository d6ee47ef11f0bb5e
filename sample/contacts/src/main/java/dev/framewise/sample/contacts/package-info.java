/** The window of an address book. Each FXML file has the controller of its name. */
@NullMarked
package dev.framewise.sample.contacts;

import org.jspecify.annotations.NullMarked;
