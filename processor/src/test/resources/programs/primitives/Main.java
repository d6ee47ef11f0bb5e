package primitives;

import dev.framewise.*;
import java.util.*;

public class Main {
  @State private boolean z;
  @State private byte b = -1;
  @State short s = -1;
  @State private char c = 'a';
  @State private volatile int i = 1;
  @State long j = -1;
  @State private float f = Float.NaN;
  @State double d;
  List<String> trace;

  @OnChange("z") void z(boolean before, Object after) { trace.add(before + " " + after); }
  @OnChange("b") private void b(byte before, byte after) { trace.add(before + " " + after); }
  @OnChange("s") private long s(short before, Number after) { trace.add(before + " " + after); return 0; }
  @OnChange("c") void c(int before, long after) { trace.add(before + " " + after); }
  @OnChange("i") void i(double before, float after) { trace.add(before + " " + after); }
  void i(int before, int after) { trace.add("wrong overload"); }
  @OnChange("j") void j(Long before, long after) throws Exception { trace.add(before + " " + after); }
  @OnChange("f") void f(float before, float after) { trace.add(before + " " + after); }
  @OnChange("d") <T> void d(T before, T after) { trace.add(before + " " + after); }
  @Computed private float tenth() { return (i - 1) / 10f; }
  @OnChange("tenth") void tenth(float after) { trace.add(i + " " + after); }

  public static void run(List<String> trace) {
    Main model = new Main();
    model.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    MainObserver observer = MainObserver.of(loop, model);
    loop.tick();
    observer.setZ(!observer.isZ());
    observer.bBinding().set(Byte.MIN_VALUE);
    observer.setS(Short.MAX_VALUE);
    observer.cBinding().set(Character.MAX_VALUE);
    observer.setI(observer.getI() + 1);
    observer.setJ(Long.MAX_VALUE);
    observer.setF(-0f);
    observer.dBinding().set(-0d);
    loop.tick();
    loop.tick();
    trace.add("quiet");
  }
}
