import dev.framewise.*;
import java.util.*;

public class Unpackaged {
  @Observed Shape shape = new Shape();
  List<String> trace;

  @OnChange("shape.corners") void changed(int after) { trace.add("corners " + after); }

  public static void run(List<String> trace) {
    Unpackaged model = new Unpackaged();
    model.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    UnpackagedObserver.of(loop, model);
    ShapeObserver.of(loop, model.shape).setCorners(4);
    loop.tick();
    TagObserver<String, String, String, String, String> tag = TagObserver.of(loop, new Tag<>());
    tag.setText("tag");
    trace.add(tag.getText());
  }
}

// Here no package name leads past a type variable.
class Tag<Tag, TagObserver, TagShadow, dev, Binding> {
  @State private TagObserver text;
}
