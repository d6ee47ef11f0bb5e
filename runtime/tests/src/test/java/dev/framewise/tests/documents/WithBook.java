package dev.framewise.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.tests.documents.Books.Book;
import dev.framewise.tests.documents.Books.Page;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A mounted book of two pages, in a loop that must report no failure. */
abstract class WithBook {
  final List<Failure> failures = new ArrayList<>();
  final ManualLoop loop = FrameLoop.builder().onError(failures::add).manual();
  final Book book = new Book();
  final Page one = new Page("one");
  final Page two = new Page("two");
  Books_BookObserver observer;

  @BeforeEach
  void mount() {
    book.pages.addAll(List.of(one, two));
    observer = Books_BookObserver.of(loop, book);
    loop.tick();
  }

  @AfterEach
  void nothingHasFailed() {
    assertThat(failures).isEmpty();
  }

  void frame(Runnable edit) {
    edit.run();
    loop.tick();
  }
}
