package dev.framewise.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Tracked;
import dev.framewise.frameworks.Shop.Basket;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HibernateTest {
  private static SessionFactory database;

  @Entity(name = "Line")
  @Tracked(key = "id")
  public static class Line {
    @Id @GeneratedValue Long id;
    String product;
    int quantity = 1;

    static Line of(String product) {
      Line line = new Line();
      line.product = product;
      return line;
    }
  }

  /** An entity that is a model. */
  @Entity(name = "Invoice")
  public static class Invoice implements Basket {
    @Id @GeneratedValue Long id;

    @Published
    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn
    List<Line> lines = new ArrayList<>();

    @Published @ElementCollection Set<String> tags = new HashSet<>();
    @Published @ElementCollection Map<String, String> notes = new HashMap<>();

    @Override
    public void add() {
      lines.add(Line.of("new"));
    }

    String contents() {
      return lines.stream().map(line -> line.quantity + " " + line.product).sorted().toList()
          + " "
          + tags
          + " "
          + notes;
    }
  }

  /** An entity that is tracked. */
  @Entity(name = "Shelf")
  @Tracked(key = "id")
  public static class Shelf {
    @Id @GeneratedValue Long id;

    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn
    List<Line> stock = new ArrayList<>();
  }

  static class Editor {
    @State Shelf shelf;
  }

  private Long invoiceId;
  private Long shelfId;

  @BeforeAll
  static void open() {
    database =
        new Configuration()
            .addAnnotatedClasses(Line.class, Invoice.class, Shelf.class)
            .setProperty("jakarta.persistence.jdbc.url", "jdbc:h2:mem:shop")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .buildSessionFactory();
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @BeforeEach
  void store() {
    Invoice invoice = new Invoice();
    invoice.lines.addAll(List.of(Line.of("ink"), Line.of("pen")));
    invoice.tags.add("paid");
    invoice.notes.put("to", "office");
    Shelf shelf = new Shelf();
    shelf.stock.add(Line.of("glue"));
    database.inTransaction(session -> Stream.of(invoice, shelf).forEach(session::persist));
    invoiceId = invoice.id;
    shelfId = shelf.id;
  }

  static Stream<Named<Consumer<Invoice>>> edits() {
    return Stream.of(
        Named.of("add", Invoice::add),
        Named.of("remove", invoice -> invoice.lines.remove(0)),
        Named.of("clear", invoice -> invoice.lines.clear()),
        Named.of("edit a row", invoice -> invoice.lines.get(0).quantity++),
        Named.of("replace the list", invoice -> invoice.lines = new ArrayList<>()),
        Named.of("edit a set", invoice -> invoice.tags.add("late")),
        Named.of("edit a map", invoice -> invoice.notes.put("to", "home")));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void anUndoLeavesAModelItsCollectionsAndTheCommitWorks(Consumer<Invoice> edit) {
    String stored = storedInvoice();
    database.inTransaction(
        session -> {
          Invoice invoice = session.find(Invoice.class, invoiceId);
          List<Object> own = List.of(invoice.lines, invoice.tags, invoice.notes);
          try (ManualLoop loop = FrameLoop.manual()) {
            History history = HibernateTest_InvoiceObserver.of(loop, invoice).history();
            loop.tick();
            edit.accept(invoice);
            loop.tick();
            assertThat(invoice.contents()).isNotEqualTo(stored);
            history.undo();
            loop.tick();
          }
          assertThat(invoice.lines).isSameAs(own.get(0));
          assertThat(invoice.tags).isSameAs(own.get(1));
          assertThat(invoice.notes).isSameAs(own.get(2));
        });

    assertThat(storedInvoice()).isEqualTo(stored);
  }

  private String storedInvoice() {
    return database.fromSession(session -> session.find(Invoice.class, invoiceId).contents());
  }

  @Test
  void aTrackedEntityCommitsTheEditThatWasNotUndone() {
    database.inTransaction(
        session -> {
          Editor editor = new Editor();
          editor.shelf = session.find(Shelf.class, shelfId);
          try (ManualLoop loop = FrameLoop.manual()) {
            History history = HibernateTest_EditorObserver.of(loop, editor).history();
            loop.tick();
            editor.shelf.stock.add(Line.of("tape"));
            loop.tick();
            session.flush(); // It gives the new row its key.
            editor.shelf.stock.remove(0);
            loop.tick();
            history.undo();
            loop.tick();
          }
        });

    database.inSession(
        session ->
            assertThat(session.find(Shelf.class, shelfId).stock)
                .extracting(line -> line.product)
                .containsExactlyInAnyOrder("glue", "tape"));
  }

  @Test
  void theLazyProxyOfAModelIsRefusedUnloadedAndItsTargetIsHeard() {
    database.inSession(
        session -> {
          Invoice proxy = session.getReference(Invoice.class, invoiceId);
          try (ManualLoop loop = FrameLoop.manual()) {
            assertThatThrownBy(() -> HibernateTest_InvoiceObserver.of(loop, proxy))
                .hasMessageContainingAll("proxy", "Hibernate.unproxy");
          }
          assertThat(Shop.fieldsThatRefuse(proxy, "Hibernate.unproxy"))
              .containsExactly("child", "environment", "observed", "several");
          assertThat(Hibernate.isInitialized(proxy)).isFalse();
          Shop.assertHeard(Hibernate.unproxy(proxy, Invoice.class));
        });
  }

  @Test
  void theLazyProxyOfATrackedEntityIsAFailure() {
    database.inSession(
        session -> {
          List<Failure> failures = new ArrayList<>();
          Editor editor = new Editor();
          editor.shelf = session.getReference(Shelf.class, shelfId);
          try (ManualLoop loop = FrameLoop.builder().onError(failures::add).manual()) {
            HibernateTest_EditorObserver.of(loop, editor);
            loop.tick();
          }

          assertThat(failures).extracting(Failure::member).containsOnly("shelf");
          assertThat(failures.get(0).cause()).hasMessageContainingAll("proxy", "Hibernate.unproxy");
        });
  }
}
