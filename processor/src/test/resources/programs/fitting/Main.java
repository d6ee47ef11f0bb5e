package fitting;

import dev.framewise.*;
import java.util.*;

class Plain {
  private String label;
  List<String> trace;

  void setLabel(String label) { this.label = label; }
  void setTags(Collection<String> tags) { trace.add("inherited " + tags); }
  void setTags(Iterable<String> tags) { trace.add("too wide"); }
}

class Base extends Plain {
  @State Long total = 0L;
}

public class Main extends Base {
  @State Integer age = 30;
  @State private Integer floor = 1;
  @State int volume;
  @State private int rank;
  @State float scale;
  @State String name = "";
  @State String label = "";
  @State List<String> tags;
  @State boolean isActive;
  @State boolean isOpen;
  @State boolean open;
  @State int xAxis;

  void setAge(int age) { trace.add("primitive " + (this.age = age)); }
  void setAge(Object age) { trace.add("too wide"); }
  private void setFloor(long floor) { trace.add("private widened " + floor); }
  void setVolume(Integer volume) { trace.add("box " + volume); }
  void setVolume(long volume) { trace.add("too wide"); }
  private void setRank(Number rank) { trace.add("private supertype " + rank); }
  void setScale(double scale) { trace.add("widened " + scale); }
  void setName(CharSequence name) { trace.add("supertype " + name); }
  void setTotal(long total) { trace.add("of the base's field " + total); }
  void setActive(boolean active) { trace.add("flag " + active); }
  void setOpen(boolean open) { trace.add("not for isOpen"); }
  void setxAxis(int xAxis) { trace.add("bean " + xAxis); }

  static class Worker extends Thread {
    @dev.framewise.State String name;
  }

  public static void run(List<String> trace) {
    Main model = new Main();
    model.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    MainObserver observer = MainObserver.of(loop, model);
    observer.setAge(1);
    observer.setFloor(2);
    observer.setVolume(3);
    observer.setRank(4);
    observer.setScale(0.5f);
    observer.nameBinding().set("a");
    observer.setTags(List.of("b"));
    observer.setTotal(6L);
    observer.setIsActive(true);
    observer.setIsOpen(true);
    observer.setXAxis(7);
    observer.setLabel("own");
    Main_WorkerObserver worker = Main_WorkerObserver.of(loop, new Worker());
    worker.setName("too");
    trace.add("assigned " + model.isOpen + " " + model.label + " " + worker.getName());
    for (Binding<Integer> binding : List.of(observer.ageBinding(), observer.volumeBinding())) {
      try {
        binding.set(null);
      } catch (NullPointerException refused) {
        trace.add(refused.getMessage());
      }
    }
    trace.add("still " + model.age);
  }
}
