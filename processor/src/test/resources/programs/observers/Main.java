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
  }
}
