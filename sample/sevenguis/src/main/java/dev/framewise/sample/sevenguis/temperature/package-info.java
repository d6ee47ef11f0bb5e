/** Temperature Converter: two drafts of one value. */
@NullMarked
package dev.framewise.sample.sevenguis.temperature;

import org.jspecify.annotations.NullMarked;
