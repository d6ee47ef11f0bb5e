package dev.framewise.tests.observers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.tuple;

import dev.framewise.Computed;
import dev.framewise.Failure;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccessorTest extends LoopFixture {
  public class Account {
    @State int draft;
    @State public int open;
    @State final List<String> notes = new ArrayList<>();
    @Published private int balance;

    @Published(readOnly = true)
    boolean locked;

    int rate = 2;

    @SuppressWarnings("UnusedMethod") // the observer writes through it
    private Account setBalance(int amount) {
      if (amount < 0) {
        throw new IllegalArgumentException("overdrawn");
      }
      balance = Math.min(amount, 100);
      return this;
    }

    void setDraft(String other) {
      log("wrong setter");
    }

    @Computed("balance")
    int getInterest() {
      return balance * rate;
    }

    @Render("draft")
    void render() {
      log("render");
    }

    @OnChange("balance")
    void changed(int after) {
      log("balance", after);
    }

    @OnChange("interest")
    void earned(int after) {
      log("interest", after);
    }
  }

  final Account account = new Account();
  final AccessorTest_AccountObserver observer = AccessorTest_AccountObserver.of(loop, account);

  @BeforeEach
  void start() {
    skipFrame();
  }

  private static Stream<String> members(int access) {
    return Arrays.stream(AccessorTest_AccountObserver.class.getDeclaredMethods())
        .filter(method -> !Modifier.isProtected(method.getModifiers()))
        .filter(method -> !method.isSynthetic())
        .filter(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PRIVATE)) == access)
        .map(method -> method.getName());
  }

  @Test
  void whatIsPublishedComputedOrPublicHasPublicMembers() {
    assertThat(members(Modifier.PUBLIC))
        .containsExactlyInAnyOrder(
            "of",
            "getOpen",
            "openValue",
            "setOpen",
            "openBinding",
            "getBalance",
            "balanceValue",
            "setBalance",
            "balanceBinding",
            "balanceEvents",
            "balanceWillSet",
            "isLocked",
            "lockedValue",
            "lockedEvents",
            "lockedWillSet",
            "getInterest",
            "interestValue");
  }

  @Test
  void ownStateAndReadOnlySettersArePackagePrivateAndAFinalFieldHasNoSetter() {
    assertThat(members(0))
        .containsExactlyInAnyOrder(
            "getDraft",
            "draftValue",
            "setDraft",
            "draftBinding",
            "getNotes",
            "notesValue",
            "setLocked",
            "lockedBinding");
  }

  @Test
  void anObserverKnowsItsModelAndLoop() {
    assertThat(observer.model()).isSameAs(account);
    assertThat(observer.loop()).isSameAs(loop);
  }

  @Test
  void onTheLoopsThreadAWriteAppliesAtOnceAndGettersAreLive() {
    observer.setDraft(1);
    observer.openBinding().set(2);
    observer.update(model -> model.balance = 3);
    assertThat(
            List.of(
                account.draft,
                account.open,
                observer.getBalance(),
                observer.getInterest(),
                observer.interestValue().get()))
        .containsExactly(1, 2, 3, 6, 6);
    assertThat(logged()).isEmpty();
  }

  @Test
  void settersAndBindingsWriteThroughTheModelsOwnSetter() {
    observer.setBalance(500);
    assertThat(account.balance).isEqualTo(100);
    account.balance = 0;
    observer.balanceBinding().set(500);
    assertThat(frame()).containsExactly("balance 100", "interest 200");
  }

  @Test
  void whatThatSetterThrowsReachesTheCaller() {
    assertThatIllegalArgumentException().isThrownBy(() -> observer.setBalance(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> observer.balanceBinding().set(-1));
    assertThat(frame()).isEmpty();
  }

  @Test
  void forAQueuedWriteItIsReportedAndLaterWritesApply() {
    offThread(
        () -> {
          observer.setBalance(-1);
          observer.balanceBinding().set(-1);
          observer.setBalance(1);
        });
    assertThat(frame()).containsExactly("balance 1", "interest 2");
    assertThat(failures())
        .extracting(failure -> failure.cause().getMessage(), Failure::model, Failure::member)
        .containsExactly(
            tuple("overdrawn", account, "balance"), tuple("overdrawn", account, "balance"));
  }

  @Test
  void invalidatingRunsEveryRenderAndComputedMethodOnce() {
    observer.setBalance(1);
    skipFrame();
    account.rate = 5;
    assertThat(frame()).isEmpty();
    observer.invalidate();
    observer.invalidate();
    assertThat(frame()).containsExactly("render", "interest 5");
    assertThat(frame()).isEmpty();
  }

  @Test
  void anObjectHasOneMountHoweverManyObserversItHas() {
    AccessorTest_AccountObserver.of(loop, account).setDraft(1);
    assertThat(frame()).containsExactly("render");
  }

  @Test
  void anObjectHasAMountOfItsOwnInEachLoop() {
    ManualLoop other = builder().manual();
    AccessorTest_AccountObserver.of(other, account);
    observer.setBalance(1);
    assertThat(frame()).containsExactly("balance 1", "interest 2");
    other.tick();
    assertThat(logged()).containsExactly("render", "balance 1", "interest 2");
  }

  @Test
  void aNullScopeOrModelIsRefusedByName() {
    assertThatNullPointerException()
        .isThrownBy(() -> AccessorTest_AccountObserver.of(null, account))
        .withMessageContaining("scope");
    assertThatNullPointerException()
        .isThrownBy(() -> AccessorTest_AccountObserver.of(loop, null))
        .withMessageContaining("model");
  }

  class Box<T extends Comparable<T>> {
    @State T content;

    @OnChange("content")
    void changed(T before, T after) {
      log(before, after);
    }
  }

  @Test
  void anObserverHasItsModelsTypeParameters() {
    AccessorTest_BoxObserver<String> box = AccessorTest_BoxObserver.of(loop, new Box<String>());
    box.setContent("tea");
    assertThat(box.getContent().length()).isEqualTo(3);
    assertThat(frame()).containsExactly("null tea");
  }
}
