/**
 * What an address book holds and does, with no toolkit. Start with {@code Book} and {@code Desk}.
 */
@NullMarked
package dev.framewise.sample.contacts.model;

import org.jspecify.annotations.NullMarked;
