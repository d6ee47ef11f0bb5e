package generics;

import dev.framewise.*;
import java.util.*;

public class Main {
  static class Holder<N extends Number> {
    N number;
    Holder(N number) { this.number = number; }
  }

  static class Box<T extends Comparable<? super T> & CharSequence, E> {
    @Published private T value;
    @State List<? extends Number> numbers = List.of();
    @State private E[] array;
    @State Map<String, ? super List<int[]>> unused;
    @State Holder<?> holder = new Holder<>(1);
    @State Holder<? super Integer> lower = new Holder<Number>(1);
    List<String> trace;

    @OnChange("value") private void changed(T before, T after) { trace.add(before + " -> " + after); }
    @OnChange("value.length") void length(int after) { trace.add("length " + after); }
    @OnChange("holder.number") void number(Number after) { trace.add("number " + after); }
    @OnChange("lower.number.intValue") void first(int after) { trace.add("first " + after); }
    @OnChange("numbers") void numbers(Collection<? extends Number> after) {}
    @Computed private T same() { return value; }
    @OnMount private void mounted(Main_BoxObserver<T, E> self) { self.getValue(); }
  }

  static class Parent<P> {
    @OnMount void mounted(Main_ParentObserver<P> self) {}
  }

  static class Heir<H> extends Parent<H> {
    @Override @OnMount void mounted(Main_ParentObserver<H> self) {}
    @OnAppear void appeared(Main_HeirObserver<H> self) {}
  }

  static class Outer<K> {
    class Inner<V> {
      @State K key;
      @State private V value;
      @State(identity = true) Outer<K>.Inner<V> sibling;
      @OnMount void mounted(Main_Outer_InnerObserver<K, V> self) {}
    }

    class Plain {
      @State K key;
      @OnMount void mounted(Main_Outer_PlainObserver<K> self) {}
    }

    class Hiding<K extends Number> {
      @State K key;
    }
  }

  static class Deep<K> {
    class Middle {
      class Leaf<V> { K key; V value; }
      class Bare { K key; }
    }
  }

  static class Awkward {
    @State Deep<String>.Middle.Leaf<? extends Number> leaf;
    @State Deep<? extends Number>.Middle.Bare bare;
    @State Integer rank = 0;
    @State(copy = "same") Date date = new Date(0);
    List<String> trace;

    <T extends Cloneable & Comparable<Date>> T same(T value) { return value; }

    @OnChange("leaf.key") void key(String after) { trace.add("leaf " + after); }
    @OnChange("leaf.value") void value(Number after) {}
    @OnChange("bare.key") void bare(Number after) {}
    @OnChange("rank") <T extends Number & Comparable<T>> void ranked(T before, T after) { trace.add("rose " + after.compareTo(before)); }
  }

  static class Bounded<A extends Object & CharSequence, B extends A, N extends Number & Comparable<N>> {
    @State A a;
    @State private B b;
    @State N n;
    List<String> trace;

    @OnChange({"a.length", "n.intValue"}) void others() {}
    @OnChange("b.length") void length(int after) { trace.add("bounded " + after); }
  }

  public static void run(List<String> trace) {
    Box<String, String> box = new Box<>();
    box.trace = trace;
    box.value = "a";
    ManualLoop loop = FrameLoop.manual();
    Main_BoxObserver<String, String> observer = Main_BoxObserver.of(loop, box);
    observer.setValue("bb");
    observer.setNumbers(List.of(7));
    observer.setArray(new String[] {"x"});
    box.holder = new Holder<>(7);
    box.lower.number = 3;
    loop.tick();
    String same = observer.getSame();
    String[] array = observer.getArray();
    trace.add(same + " " + observer.numbersValue().get() + " " + Arrays.toString(array));

    Main_Outer_InnerObserver<String, Integer> inner =
        Main_Outer_InnerObserver.of(loop, new Outer<String>().new Inner<Integer>());
    inner.setKey("k");
    inner.setValue(5);
    trace.add("inner " + inner.getKey().strip() + " " + inner.getValue().intValue());

    Awkward awkward = new Awkward();
    awkward.trace = trace;
    Main_AwkwardObserver.of(loop, awkward).setRank(1);
    awkward.leaf = new Deep<String>().new Middle().new Leaf<Integer>();
    awkward.leaf.key = "k";
    Bounded<String, String, Integer> bounded = new Bounded<>();
    bounded.trace = trace;
    Main_BoundedObserver.of(loop, bounded).setB("abc");
    loop.tick();
  }
}
