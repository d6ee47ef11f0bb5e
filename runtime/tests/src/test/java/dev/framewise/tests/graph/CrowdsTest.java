package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnUnmount;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The rules hold past the sizes at which the loop's tables grow, and after they shrink. */
class CrowdsTest extends LoopFixture {
  class Swept {
    @State String text = "";

    @OnChange("text")
    void changed(String after) {
      log(after);
    }
  }

  @ObserverOptions(sweep = false)
  class Unswept {
    @State String text = "";

    @OnChange("text")
    void changed(String after) {
      log(after);
    }
  }

  final List<CrowdsTest_SweptObserver> swept = new ArrayList<>();
  final List<CrowdsTest_UnsweptObserver> unswept = new ArrayList<>();

  private void mountPairs(int count) {
    for (int i = 0; i < count; i++) {
      swept.add(CrowdsTest_SweptObserver.of(loop, new Swept()));
      unswept.add(CrowdsTest_UnsweptObserver.of(loop, new Unswept()));
    }
    skipFrame();
  }

  private void everyWriteIsToldInOrder(String round) {
    List<String> expected = new ArrayList<>();
    for (int i = swept.size() - 1; i >= 0; i--) {
      swept.get(i).model().text = round + " swept " + i;
      unswept.get(i).setText(round + " unswept " + i);
    }
    for (int i = 0; i < swept.size(); i++) {
      expected.addAll(List.of(round + " swept " + i, round + " unswept " + i));
    }
    assertThat(frame()).isEqualTo(expected);
  }

  @Test
  void thousandsOfObjectsAreToldInTheOrderOfMountingBeforeAndAfterMostOfThemGo() {
    mountPairs(2_500);
    everyWriteIsToldInOrder("all");
    for (int i = swept.size() - 1; i >= 0; i--) {
      if (i % 10 != 9) {
        swept.remove(i).close();
        unswept.remove(i).close();
      }
    }
    skipFrame();
    everyWriteIsToldInOrder("few");
    mountPairs(100);
    everyWriteIsToldInOrder("more");
    assertThat(loop.dump()).contains("mounted: 700");
  }

  @Test
  void anUnsweptObjectStaysUnsweptWhenOthersOfBothKindsHaveGone() {
    mountPairs(2);
    swept.forEach(CrowdsTest_SweptObserver::close);
    unswept.remove(0).close();
    skipFrame();
    unswept.get(0).model().text = "unseen";
    assertThat(frame()).isEmpty();
  }

  static class Team {
    @Observed final Set<Member> members = new LinkedHashSet<>();
  }

  class Member {
    final String name;

    Member(String name) {
      this.name = name;
    }

    @OnMount
    void mounted() {
      log("mount", name);
    }

    @OnUnmount
    void unmounted() {
      log("unmount", name);
    }
  }

  @Test
  void theFirstUnsweptObjectIsToldAfterACrowdWithHooksHasComeAndGone() {
    for (int i = 0; i < 1_000; i++) {
      CrowdsTest_MemberObserver.of(loop, new Member("guest")).close();
    }
    skipFrame();
    mountPairs(1);
    everyWriteIsToldInOrder("late");
  }

  @Test
  void aSetThatKeepsItsSizeStillTradesItsModels() {
    Team team = new Team();
    team.members.add(new Member("old"));
    CrowdsTest_TeamObserver.of(loop, team);
    skipFrame();
    team.members.clear();
    team.members.add(new Member("new"));
    assertThat(frame()).containsExactly("mount new", "unmount old");
  }
}
