package dev.framewise.tests.editing;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.FrameLoop;
import dev.framewise.ListDiff;
import dev.framewise.LiveValue;
import dev.framewise.ManualLoop;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Subscription;
import dev.framewise.Tracked;
import dev.framewise.UpdateLoopException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FollowRowsTest {
  @Tracked
  static class Person {
    static int made;
    int id;
    String name = "";
    final List<String> tags = new ArrayList<>();
    Person boss;

    Person() {
      made++;
    }

    static Person of(int id, String name) {
      Person person = new Person();
      person.id = id;
      person.name = name;
      return person;
    }

    Person twin() {
      Person twin = of(id, name);
      twin.tags.addAll(tags);
      twin.boss = boss;
      return twin;
    }
  }

  static class Job {
    @Published int done;
    @Published final List<Person> crew = new ArrayList<>();
    @State int secret;
  }

  static class Office {
    @Published List<Person> people = new ArrayList<>();
    @Published String search = "";
    @Child final List<Job> jobs = new ArrayList<>();

    @Computed({"people", "search"})
    List<Person> found() {
      return people.stream()
          .filter(person -> person.name.contains(search))
          .sorted(comparing(person -> person.name))
          .toList();
    }

    @Computed
    List<Job> open() {
      return jobs.stream().filter(job -> job.done < 10).toList();
    }

    @Computed
    Job first() {
      return jobs.isEmpty() ? null : jobs.get(0);
    }
  }

  record Point(int id) {}

  private final List<Throwable> failures = new ArrayList<>();
  private final ManualLoop loop =
      FrameLoop.builder().onError(failure -> failures.add(failure.cause())).manual();
  private final Office office = new Office();
  private final FollowRowsTest_OfficeObserver observer =
      FollowRowsTest_OfficeObserver.of(loop, office);

  /** What a toolkit would show. */
  private final class View<R> {
    final List<R> rows = new ArrayList<>();
    final List<R> updated = new ArrayList<>();
    final Subscription subscription;
    int calls;

    View(LiveValue<List<R>> value, Function<R, ?> key) {
      subscription =
          ListDiff.follow(
              loop,
              value,
              key,
              diff -> {
                calls++;
                diff.applyTo(rows);
                diff.updates().forEach(update -> updated.add(update.after()));
              });
    }
  }

  private View<Person> view(LiveValue<List<Person>> value) {
    return new View<>(value, person -> person.id);
  }

  private void hire(int count) {
    IntStream.range(0, count).forEach(id -> office.people.add(Person.of(id, "p" + id)));
    loop.tick();
  }

  @AfterEach
  void nothingElseFailed() {
    loop.close();
    assertThat(failures).isEmpty();
  }

  @Test
  void everyKindOfLiveValueGivesItsLiveRowsAndExactlyThoseThatWereEdited() {
    Random random = new Random(1);
    hire(20);
    List<LiveValue<List<Person>>> values =
        List.of(
            observer.peopleValue(),
            observer.foundValue(),
            observer.peopleValue().map(all -> all.subList(all.size() / 2, all.size())),
            observer.foundValue().map(all -> all.stream().limit(9).toList()),
            loop.watch(() -> office.people.stream().filter(each -> each.id % 2 == 0).toList()));
    List<View<Person>> views = values.stream().map(this::view).toList();
    for (int step = 100; step < 700; step++) {
      List<List<Person>> before = views.stream().map(view -> List.copyOf(view.rows)).toList();
      views.forEach(view -> view.updated.clear());
      int place = random.nextInt(office.people.size());
      Person person = office.people.get(place);
      List<Person> touched = new ArrayList<>();
      switch (random.nextInt(8)) {
        case 0 -> office.people.add(place, Person.of(step, "p" + step));
        case 1 -> office.people.removeIf(each -> each == person && place > 0);
        case 2 -> Collections.shuffle(office.people, random);
        case 3 -> office.search = random.nextBoolean() ? "" : "" + random.nextInt(10);
        case 4 -> {
          person.name = random.nextInt(10) + "n" + step;
          touched.add(person);
        }
        case 5 -> {
          person.tags.add("tag");
          touched.add(person);
        }
        case 6 -> {
          office.people.set(place, person.twin());
          touched.add(office.people.get(place));
        }
        default -> {
          office.people = new ArrayList<>(office.people.stream().map(Person::twin).toList());
          touched.addAll(office.people);
        }
      }
      int made = Person.made;
      loop.tick();
      assertThat(Person.made).as("copies").isEqualTo(made);
      for (int i = 0; i < views.size(); i++) {
        List<Integer> had = before.get(i).stream().map(each -> each.id).toList();
        List<Person> now = values.get(i).get();
        assertThat(views.get(i).rows).as("view %d, step %d", i, step).isEqualTo(now);
        assertThat(views.get(i).updated)
            .isEqualTo(
                now.stream().filter(p -> touched.contains(p) && had.contains(p.id)).toList());
      }
    }
  }

  @Test
  void anEditIsAnUpdateOfEveryRowThatLeadsToItAlsoIfItChangesTheKey() {
    hire(4);
    Person boss = office.people.get(3);
    office.people.get(1).boss = boss;
    View<Person> view = view(observer.peopleValue());
    loop.tick();
    boss.id = 99;
    loop.tick();
    assertThat(view.updated).containsExactly(office.people.get(1), boss);
  }

  @Test
  void anEditIsSeenInTheFrameThatFiltersMostRowsAway() {
    hire(2000);
    View<Person> view = view(observer.foundValue());
    loop.tick();
    office.search = "p199";
    office.people.get(1995).tags.add("new");
    loop.tick();
    assertThat(view.rows).hasSize(11);
    assertThat(view.updated).containsExactly(office.people.get(1995));
  }

  @Test
  void anEditedRowAmongManyAsksForNoKey() {
    hire(1000);
    List<Person> asked = new ArrayList<>();
    View<Person> view = new View<>(observer.peopleValue(), p -> asked.add(p) ? p.id : null);
    asked.clear();
    office.people.get(500).name = "x";
    loop.tick();
    assertThat(view.updated).hasSize(1);
    assertThat(asked).isEmpty();
  }

  @Test
  void aModelIsUpdatedWhenWhatItPublishesChanges() {
    Job job = new Job();
    office.jobs.addAll(List.of(new Job(), job));
    loop.tick();
    List<View<Job>> views =
        List.of(
            new View<>(observer.jobsValue(), each -> each),
            new View<>(observer.openValue(), each -> each),
            new View<>(loop.watch(() -> office.jobs), each -> each));
    job.secret++;
    loop.tick();
    assertThat(views).allMatch(view -> view.calls == 1);
    job.done++;
    loop.tick();
    assertThat(views).allMatch(view -> view.updated.equals(List.of(job)));
  }

  @Test
  void aMappingMayLeadThroughAModel() {
    Job job = new Job();
    office.jobs.add(job);
    loop.tick();
    View<Person> view = view(observer.firstValue().map(first -> first.crew));
    loop.tick();
    job.crew.add(Person.of(1, "Ann"));
    loop.tick();
    job.crew.get(0).name = "Anne";
    loop.tick();
    assertThat(view.rows).isEqualTo(job.crew).isEqualTo(view.updated);
  }

  @Test
  void rowsThatAGetterMakesAnewAreNoNews() {
    View<Person> people = view(loop.watch(() -> List.of(Person.of(1, "Ann"))));
    View<Point> points = new View<>(loop.watch(() -> List.of(new Point(1))), Point::id);
    loop.tick();
    loop.tick();
    assertThat(List.of(people.calls, points.calls)).containsOnly(1);
  }

  @Test
  void aWriteThatNoFrameSawIsTakenBack() {
    hire(1);
    office.people.add(Person.of(7, "brief"));
    View<Person> view = view(observer.peopleValue());
    assertThat(view.rows).hasSize(2);
    office.people.remove(1);
    loop.tick();
    assertThat(view.rows).isEqualTo(office.people);
    office.people = null;
    loop.tick();
    assertThat(view.rows).isEmpty();
    failures.removeIf(NullPointerException.class::isInstance); // of the computed value
  }

  @Test
  void itEndsWithItsSubscriptionOrTheValuesObserver() {
    FollowRowsTest_OfficeObserver other = FollowRowsTest_OfficeObserver.of(loop, office);
    View<Person> closed = view(observer.peopleValue());
    View<Person> orphaned = view(other.peopleValue());
    closed.subscription.close();
    other.close();
    hire(1);
    assertThat(List.of(closed.calls, orphaned.calls)).containsOnly(1);
  }

  @Test
  void aKeyThatThrowsIsReportedAndLosesNoRow() {
    View<Person> view = new View<>(observer.peopleValue(), person -> 100 / person.id);
    hire(2);
    loop.tick();
    assertThat(failures).singleElement().isInstanceOf(ArithmeticException.class);
    failures.clear();
    office.people.get(0).id = 5;
    loop.tick();
    assertThat(view.rows).isEqualTo(office.people);
  }

  @Test
  void aListenerThatKeepsEditingIsStopped() {
    hire(1);
    Person person = office.people.get(0);
    Subscription endless =
        ListDiff.follow(loop, observer.peopleValue(), p -> p.id, diff -> person.tags.add("more"));
    loop.tick();
    endless.close();
    assertThat(failures).singleElement().isInstanceOf(UpdateLoopException.class);
    failures.clear();
  }

  @Test
  void itEndsWithItsScopeAndNeverStartsInOneThatHasEnded() {
    FollowRowsTest_OfficeObserver scope = FollowRowsTest_OfficeObserver.of(loop, office);
    List<ListDiff<Person>> diffs = new ArrayList<>();
    ListDiff.<Person>follow(scope, observer.peopleValue(), person -> person.id, diffs::add);
    scope.close();
    hire(1);
    ListDiff.<Person>follow(scope, observer.peopleValue(), person -> person.id, diffs::add);
    assertThat(diffs).hasSize(1);
  }

  @Test
  void eachOfManyShortListsLooksOnlyAtItsOwnModels() {
    long few = bytesToEditOneJobInEachOf(50);

    assertThat(bytesToEditOneJobInEachOf(500)).isLessThan(20 * few);
  }

  private long bytesToEditOneJobInEachOf(int count) {
    List<Job> edited = new ArrayList<>();
    List<View<Job>> views = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Office branch = new Office();
      branch.jobs.addAll(List.of(new Job(), new Job()));
      edited.add(branch.jobs.get(1));
      views.add(new View<>(FollowRowsTest_OfficeObserver.of(loop, branch).jobsValue(), job -> job));
    }
    loop.tick();
    edited.forEach(job -> job.done++);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadAllocatedBytes();
    loop.tick();
    long bytes = threads.getCurrentThreadAllocatedBytes() - start;

    assertThat(views).flatMap(view -> view.updated).isEqualTo(edited);
    return bytes;
  }
}
