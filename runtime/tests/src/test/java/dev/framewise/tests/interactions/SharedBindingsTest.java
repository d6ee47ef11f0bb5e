package dev.framewise.tests.interactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.Child;
import dev.framewise.Draft;
import dev.framewise.History;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.State;
import dev.framewise.tests.streams.OnManualLoop;
import org.junit.jupiter.api.Test;

/** Children that edit their parent through a binding. */
class SharedBindingsTest extends OnManualLoop {
  @ObserverOptions(sweep = false)
  class AmountField {
    @Observed final Binding<Integer> amount;
    Draft<Integer> draft;

    AmountField(Binding<Integer> amount) {
      this.amount = amount;
    }

    @OnMount
    void mounted() {
      draft = amount.asText(String::valueOf, Integer::valueOf);
    }

    @OnChange("amount")
    void changed(Integer after) {
      trace.add(after);
    }
  }

  @ObserverOptions(sweep = false)
  static class Invoice {
    @State int amount;
    @Child AmountField field;
  }

  private final Invoice invoice = new Invoice();
  private final SharedBindingsTest_InvoiceObserver observer =
      SharedBindingsTest_InvoiceObserver.of(loop, invoice);

  private void show(AmountField field) {
    observer.update(model -> model.field = field);
    loop.tick();
  }

  @Test
  void theParentsUndoReachesTheChildAndItsDraft() {
    History history = observer.history();
    show(new AmountField(observer.amountBinding()));
    Draft<Integer> draft = invoice.field.draft;
    draft.text().set("007");
    loop.tick();
    traced(7);
    draft.text().set("007x");
    history.undo();
    loop.tick();
    traced(0);
    assertThat(draft.text().get()).isEqualTo("0");
    assertThat(draft.error().get()).isNull();
  }

  @Test
  void aChildsDraftLeavesNothingOnItsParent() {
    loop.tick();
    String before = loop.dump();
    show(new AmountField(observer.amountBinding()));
    show(null);
    assertThat(loop.dump()).isEqualTo(before);
  }
}
