package dev.framewise.tour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EditingStopTest {
  @Test
  void aFormIsEditedUndoneSavedAndReverted() throws Exception {
    assertThat(Printed.by(Editing::main))
        .isEqualTo(
            """
            > choose coffee
            shows 1 Coffee
            unsaved
            > type 02
            shows 02 Coffee
            > undo
            shows 1 Coffee
            > redo
            shows 2 Coffee
            > save
            saved
            > type 25
            shows 25 Coffee
            unsaved
            > type 25x
            shows 25x Coffee
            error: For input string: "25x"
            > revert
            shows 2 Coffee
            error: null
            saved
            """);
  }

  @Test
  void anEditInsideAnOrderIsPrintedAndUndone() throws Exception {
    assertThat(Printed.by(OrderLines::main))
        .isEqualTo(
            """
            lines[1].quantity: 1 -> 2
            > undo One more
            lines[1].quantity: 2 -> 1
            the same line has 1 again
            """);
  }
}
