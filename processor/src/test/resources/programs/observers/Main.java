package observers;

import dev.framewise.*;
import java.util.*;

/** Fields that hold observers which are written in the same run. */
public class Main {
  @State(identity = true) observers.far.MainObserver namesake;

  static class Book {
    @State Main_PageObserver page;
    List<String> trace;

    @OnChange("page") void exact(Main_PageObserver after) { trace.add("page " + after.getNumber()); }
    @OnChange("page") void general(ModelObserver<Page> after) { trace.add("model " + after.model().number); }
    @OnChange("page") void scope(Object before, Scope after) {}
  }

  static class Page { @State int number = 1; }

  static class Box<T> { @State T item; }
  static class Shelf { @State Main_BoxObserver<String> box; }

  // To ECJ, a type with a missing argument is itself missing.
  static class Node {
    @State private List<Main_NodeObserver> peers = new ArrayList<>();
    @Published Map<String, List<? extends Main_NodeObserver>> groups = new TreeMap<>();
    @Child Box<Main_NodeObserver> box = new Box<>();
    @Observed List<Box<Main_NodeObserver>> boxes = List.of();
    @State Optional<Main_NodeObserver> found = Optional.empty();
    final Subject<Main_NodeObserver> joined = new Subject<>();
    List<String> trace;

    private void setPeers(List<Main_NodeObserver> value) { peers = List.copyOf(value); trace.add("set"); }
    @Computed private List<Main_NodeObserver> both() { return peers; }
    @OnChange("peers") private void met(List<Main_NodeObserver> before, Collection<Main_NodeObserver> after) {
      trace.add("peers " + before.size() + " -> " + after.size());
    }
    @OnChange("peers") void widened(Iterable<? extends Scope> before, List<? super Main_NodeObserver> after) {}
    @OnChange("groups.size") void grouped(int after) { trace.add("groups " + after); }
    @OnChange("box.item") void filled(Main_NodeObserver after) { trace.add("filled " + (after.model() == this)); }
    @OnReceive("joined") void join(Main_NodeObserver node) {}
    @Task(into = "found") Optional<Main_NodeObserver> find() { return Optional.empty(); }
  }

  static class Leaf extends Node { @State int depth; }

  // ECJ can't find this class by its qualified name, and it has to wait a round.
  static class Wait$ing { @State(identity = true) observers.far.MainObserver far; }

  public static void run(List<String> trace) {
    Book book = new Book();
    book.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    MainObserver observer = MainObserver.of(loop, new Main());
    Main_BookObserver.of(loop, book).setPage(Main_PageObserver.of(loop, new Page()));
    observer.setNamesake(observers.far.MainObserver.of(loop, new observers.far.Main()));
    Main_Wait$ingObserver.of(loop, new Wait$ing()).setFar(observer.getNamesake());
    Main_ShelfObserver shelf = Main_ShelfObserver.of(loop, new Shelf());
    shelf.setBox(Main_BoxObserver.of(loop, new Box<>()));
    shelf.getBox().setItem(" boxed ");
    loop.tick();
    trace.add(shelf.getBox().getItem().strip());
    trace.add("far " + observer.getNamesake().getDistance());

    Leaf leaf = new Leaf();
    leaf.trace = trace;
    Main_NodeObserver node = Main_NodeObserver.of(loop, leaf);
    loop.tick();
    node.setPeers(List.of(node));
    Main_LeafObserver.of(loop, leaf).getGroups().put("all", node.getBoth());
    leaf.box.item = node;
    loop.tick();
    loop.close();
  }
}
