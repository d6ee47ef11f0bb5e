/**
 * SwiftUI's state model for plain Java classes.
 *
 * <p>Annotate fields and methods, and the processor writes an observer for the class. Once a frame,
 * the observer compares the object with a snapshot, renders it and calls its change handlers.
 *
 * <pre>{@code
 * ManualLoop loop = FrameLoop.manual();
 * CounterObserver counter = CounterObserver.of(loop, new Counter());
 * counter.setCount(5);
 * loop.tick();
 * }</pre>
 */
@NullMarked
package dev.framewise;

import org.jspecify.annotations.NullMarked;
