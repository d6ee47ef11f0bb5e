package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.framewise.javafx.FxBindings;
import dev.framewise.tests.javafx.Company.Person;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.control.TreeView;
import org.junit.jupiter.api.Test;

class TreeTest extends CompanyCase {
  private final Person cy = Person.of(3, "Cy");
  private final Person bob = Person.of(2, "Bob", cy);
  private final Person ann = Person.of(1, "Ann", bob);
  private final Person dan = Person.of(4, "Dan");
  private TreeView<Person> tree;

  private void open(Function<Person, List<Person>> children) {
    company.people.addAll(List.of(ann, dan));
    tree = new TreeView<>();
    FxBindings.tree(scene, tree, live.peopleValue(), children, person -> person.id);
    place(tree);
  }

  private void expand(int row) {
    tree.getTreeItem(row).setExpanded(true);
    frame();
  }

  @Test
  void asksOnlyForTheChildrenOfShownRowsAndShowsEditsInPlace() throws Exception {
    run(
        () -> {
          Set<Person> asked = new HashSet<>();
          open(
              person -> {
                asked.add(person);
                return person.staff;
              });
          assertThat(asked).containsOnly(ann, dan);
          expand(0);
          assertThat(asked).containsOnly(ann, bob, dan);

          bob.name = "<b>_Rob";
          dan.staff.add(Person.of(5, "Eve"));
          frame();
          assertThat(Cells.texts(tree)).containsExactly("Ann", "<b>_Rob", "Dan");
          assertThat(tree.getTreeItem(1)).hasToString("<b>_Rob");
          assertThat(tree.getTreeItem(2).isLeaf()).isFalse();
        });
  }

  @Test
  void aBranchThatMovesStaysExpandedAndSelectedWithNoBindingOfTheSelection() throws Exception {
    run(
        () -> {
          open(person -> person.staff);
          expand(0);
          expand(1);
          tree.getSelectionModel().select(2);

          company.people.add(ann.staff.remove(0));
          frame();
          assertThat(Cells.texts(tree)).containsExactly("Ann", "Dan", "Bob", "Cy");
          assertThat(tree.getSelectionModel().getSelectedItem().getValue()).isSameAs(cy);
          assertThat(tree.getFocusModel().getFocusedIndex()).isEqualTo(3);
        });
  }

  @Test
  void followsChildrenThatTheRootsDoNotHoldAndARowThatIsItsOwnAncestor() throws Exception {
    run(
        () -> {
          open(person -> person == ann ? List.of(ann, cy) : null);
          expand(0);
          cy.name = "Di";
          ann.staff.clear();
          frame();
          expand(1);
          cy.name = "Em";
          frame();
          assertThat(Cells.texts(tree)).containsExactly("Ann", "Ann", "Ann", "Em", "Em", "Dan");
        });
  }

  @Test
  void theModelsSelectionIsRevealedAndCollapsingSelectsTheParent() throws Exception {
    run(
        () -> {
          open(person -> person.staff);
          FxBindings.selection(scene, tree, live.selectedBinding());
          company.selected = bob.id;
          frame();
          assertThat(tree.getSelectionModel().getSelectedItem().getValue()).isSameAs(bob);

          tree.getTreeItem(0).setExpanded(false);
          frame();
          assertThat(company.selected).isEqualTo(ann.id);
          assertThat(Cells.texts(tree)).containsExactly("Ann", "Dan");
          assertThatIllegalArgumentException()
              .isThrownBy(
                  () -> FxBindings.selection(scene, new TreeView<>(), live.selectedBinding()))
              .withMessageContaining("FxBindings.tree");
        });
  }
}
