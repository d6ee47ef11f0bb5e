package app;

import dev.framewise.*;
import java.awt.image.*;

class Image {
  @OnMount void mounted(ImageObserver observer) {} // AMBIGUOUS_OBSERVER
}
