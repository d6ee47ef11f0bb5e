package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Slot;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The attachments of a mount that are wanted for each field that changes or is set. Walking all its
 * listeners each time would be quadratic.
 */
public final class AttachmentIndex {
  private final Set<Attachment.OfFields> ofFields = new LinkedHashSet<>();
  private final Map<Object, Attachment> byKey = new HashMap<>();

  AttachmentIndex() {}

  static boolean takes(Attachment attachment) {
    return attachment instanceof Attachment.OfFields || attachment.key() != null;
  }

  void add(Attachment attachment) {
    if (attachment instanceof Attachment.OfFields follower) {
      ofFields.add(follower);
    } else {
      byKey.put(attachment.key(), attachment);
    }
  }

  void remove(Attachment attachment) {
    ofFields.remove(attachment);
    byKey.remove(attachment.key());
  }

  public @Nullable Attachment find(Object key) {
    return byKey.get(key);
  }

  /** Tells those that follow each field. */
  public void kept(Slot field, @Nullable Object earlier, @Nullable Object next) {
    if (!ofFields.isEmpty()) {
      ofFields.forEach(follower -> follower.kept(field, earlier, next));
    }
  }
}
