package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Environment;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.Provide;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What happens in a child reaches its parent, and that one's holders. */
class PartsCountTest extends LoopFixture {
  static class Theme {
    @Published int size;
  }

  static class Line {
    @Published int amount;
    @State int discount;
    @Environment Theme theme;
  }

  static class Section {
    @Child List<Line> lines = new ArrayList<>(List.of(new Line()));
  }

  class Order {
    @Child final Section section = new Section();

    @Computed
    int discounts() {
      return section.lines.stream().mapToInt(line -> line.discount / 10).sum();
    }

    @Render
    void render() {
      log("order");
    }

    @Render("section")
    void renderSection() {
      log("section");
    }
  }

  class Book {
    @Observed final Order order = new Order();

    @Render
    void render() {
      log("book");
    }

    @OnChange("order.discounts")
    void changed(int after) {
      log("discounts", after);
    }
  }

  private final Theme theme = new Theme();
  private final Book book = new Book();
  private final Line line = book.order.section.lines.get(0);

  @BeforeEach
  void mount() {
    loop.provide(Theme.class, theme);
    PartsCountTest_BookObserver.of(loop, book);
    skipFrame();
  }

  @Test
  void whatADescendantPublishesChangesAllAboveIt() {
    line.amount++;

    assertThat(frame()).containsExactly("order", "section", "book");
  }

  @Test
  void soDoesAnotherListOfChildren() {
    book.order.section.lines.add(new Line());

    assertThat(frame()).containsExactly("order", "section", "book");
  }

  @Test
  void itsStateAndItsEnvironmentDoNot() {
    line.discount = 1;
    theme.size++;

    assertThat(frame()).isEmpty();
  }

  @Test
  void butAValueComputedFromItsStateIsNeverStale() {
    line.discount = 20;

    assertThat(frame()).containsExactly("order", "book", "discounts 2");
  }

  static class CountingList extends ArrayList<Line> {
    private static final long serialVersionUID = 1;
    int reads;

    @Override
    public int size() {
      reads++;
      return super.size();
    }
  }

  @ObserverOptions(sweep = false)
  static class UnsweptSection extends Section {
    int evaluations;

    @Computed
    int evaluations() {
      return ++evaluations;
    }
  }

  @Test
  void aParentThatIsNotSweptHearsWithoutRereadingItsList() {
    UnsweptSection section = new UnsweptSection();
    CountingList lines = new CountingList();
    lines.add(new Line());
    section.lines = lines;
    PartsCountTest_SectionObserver.of(loop, section);
    skipFrame();
    lines.reads = 0;
    lines.get(0).amount++;
    loop.tick();

    assertThat(section.evaluations).isEqualTo(2);
    assertThat(lines.reads).isZero();
  }

  class Panel {
    @Environment Theme theme;

    @Render
    void render() {
      log(theme.size);
    }
  }

  static class Dialog {
    @Provide final Theme own = new Theme();
    @Child Panel content;
  }

  @Test
  void aModelThatIsMountedAgainChangesTheHolderThatHadItAllAlong() {
    loop = builder().manual();
    loop.provide(Theme.class, theme);
    Panel panel = new Panel();
    Dialog dialog = new Dialog();
    PartsCountTest_PanelObserver.of(loop, panel);
    var window = PartsCountTest_DialogObserver.of(loop, dialog);
    skipFrame();
    dialog.content = panel;
    window.close();
    theme.size = 20;

    assertThat(frame()).containsExactly("20");
  }
}
