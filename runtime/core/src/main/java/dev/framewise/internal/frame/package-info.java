/**
 * The passes of a frame. Start here, with {@link dev.framewise.internal.frame.Engine}.
 *
 * <h2>Words</h2>
 *
 * <dl>
 *   <dt>slot
 *   <dd>A value that generated code can read by its number: a field, a computed value, a path, or a
 *       <i>probe</i>, which is a path that is read on demand and never compared.
 *   <dt>shadow
 *   <dd>The generated object that reads a model's slots, calls its methods, and holds the snapshots
 *       of its fields. A model has one for each <i>part</i>: an annotated class of its chain, or 48
 *       members of a large one. The snapshots of paths and computed values, which are
 *       <i>derived</i>, are kept by the runtime.
 *   <dt>plan
 *   <dd>The immutable description of a class: its slots, and which methods a change makes due.
 *   <dt>mount
 *   <dd>One object in one loop. Worklists name it by its id.
 *   <dt>hold
 *   <dd>What keeps an object mounted: an open observer, or an <i>edge</i> from the observed, child
 *       or environment field of a mounted <i>holder</i>. Changes travel along edges to the holders.
 *   <dt>dirty
 *   <dd>Worth a look. A setter marks an object so, and a <i>sweep</i> marks each object with a
 *       field that is not {@code ==} to its snapshot. No step looks at anything else.
 *   <dt>lifetime
 *   <dd>The inside of a scope: what ends with a loop, a scene, an observer or a mount. A mount's
 *       <i>home</i> is the lifetime whose {@code of} mounted it.
 *   <dt>loose
 *   <dd>Has lost a hold. The mounting step decides whether it stays or is <i>leaving</i>.
 *   <dt>turn
 *   <dd>A mount's moment in a capture, after all that it holds, when its derived values are
 *       evaluated. It is <i>stirred</i> if anything has changed in those, even their own state.
 *   <dt>attachment
 *   <dd>What rides on a mount: a listener, a task, a debounce, a receiver, a history.
 * </dl>
 *
 * <h2>A frame</h2>
 *
 * <p>The loop applies queued work and due timers, and then the engine runs passes until one has
 * nothing to tell. Say that a click has done {@code line.quantity++}, where the line is a child of
 * an order that computes a total and renders it.
 *
 * <ol>
 *   <li><b>Receive.</b> Stream values in the schedule's inbox go to their methods.
 *   <li><b>Mount</b> ({@code tree.MountStep}). Objects that hold others are swept. The fields of
 *       the dirty ones are compared with their edges; what has come is mounted, what nothing holds
 *       leaves, and hooks run. That repeats until nothing changes. Here the order has the same
 *       lines.
 *   <li><b>Capture</b> ({@code CaptureStep}). The other objects are swept, which marks the line.
 *       Its shadow moves its snapshot on, and the old and the new quantity go to the {@code
 *       ChangeLog}. {@code Propagation} gives the line and then the order a turn, in which the
 *       order evaluates its total. Both now have entries, and so are in this pass. Their
 *       attachments are told.
 *   <li><b>Render</b> ({@code RenderStep}), parents first. {@code DueCalls} turns a mount's entries
 *       into a set of methods, and its shadow calls them.
 *   <li><b>Notify</b> ({@code NotifyStep}), children first: the same for handlers, then listeners.
 *       All take their arguments from the log, so all see the same pair. The log is emptied.
 * </ol>
 *
 * <p>Users' code may have written, so a second pass follows. It finds nothing, and the frame ends.
 *
 * <h2>Leaving</h2>
 *
 * <p>Objects that leave first get last passes of their own ({@code Effects}), inside the mounting
 * step: capture and notify for them alone, then held stream values, then debounced calls, until
 * nothing is owed. What those captures find in other objects is {@code HeldBack} for step 3.
 * Controls commit before that; the disappear hooks, {@code @OnUnmount} and the closing of what the
 * scopes own come after it ({@code tree.Lifecycle}).
 *
 * <h2>A frame that is cut short</h2>
 *
 * <p>If the engine's own code runs out of stack or memory, the next frame drops that pass and has
 * every object render and compute anew. If that was in the mounting step, each later frame reports
 * that objects may be unwatched.
 *
 * <h2>A mount's states</h2>
 *
 * <table>
 *   <caption>In order, with who moves it there</caption>
 *   <tr><td>mounted<td>{@code MountTable.add}; it has its environment, and {@code @OnMount} runs
 *   <tr><td>started<td>{@code Effects.start}; it has its first snapshot and its attachments
 *   <tr><td>no longer fresh<td>{@code tree.Visibility}; the coming capture is its first pass
 *   <tr><td>leaving<td>{@code tree.Reachability}; final, though its edges still carry changes
 *   <tr><td>not mounted<td>{@code tree.Lifecycle}; it serves closed observers to reach the model
 * </table>
 *
 * <p>Only {@code tree} moves a mount's visibility. {@code Schedule} puts it in a pass, the log
 * marks it as changed, and the notify step ends its pass.
 */
@NullMarked
package dev.framewise.internal.frame;

import org.jspecify.annotations.NullMarked;
