package shadowing;

import dev.framewise.Changes;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.State;

public class Main {
  public static void run(java.util.List<java.lang.String> trace) {
    Model<Object, Object> model = new Model<>();
    model.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    ModelObserver<Object, Object> observer = ModelObserver.of(loop, model);
    observer.setModel(1);
    observer.setValue(2);
    observer.setShape(3);
    observer.set$(4);
    observer.setFloat(5);
    Dollar$SignObserver.of(loop, new Dollar$Sign()).set$L(1);
    loop.tick();
    trace.add(
        observer.getModel() + " " + observer.getValue() + " " + observer.getShape() + " "
            + observer.get$() + " " + observer.getFloat());
  }
}

class Model<Shape, Binding> {
  @State int model;
  @State private int value;
  @State private int Shape;
  @Published private int $;
  @State private float Float;
  @State private int capture, cell, slot, arguments, failure, java, dev, lastModel, live, fooBar, foo_bar, yield;
  @Published private Shape generic;
  @State Binding binding;
  @State String string;
  @State private Object object;
  @State Scope scope;
  @State ModelShadow namesake;
  java.util.List<java.lang.String> trace;

  private void setShape(int shape) { Shape = shape; }

  @OnChange({"model", "value", "Shape", "$", "Float"})
  private void value(Changes changes) {
    var paths = new java.util.StringJoiner(", ");
    changes.forEach(change -> paths.add(change.path()));
    trace.add(paths.toString());
  }

  @dev.framewise.OnMount
  void mounted(dev.framewise.Scope scope) {}
}

class Dollar$Sign {
  @State private int $L;
  @OnChange("$L") private void $T(int after) {}
}

class Object {}
class String {}
class Integer {}
class Float {}
class Override {}
class Throwable {}
class SuppressWarnings {}
class Generated {}
class Scope {}
class ModelShadow {}
class VarHandle {}
