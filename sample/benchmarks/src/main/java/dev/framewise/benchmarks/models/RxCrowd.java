package dev.framewise.benchmarks.models;

import dev.framewise.benchmarks.contenders.Frames;
import dev.framewise.benchmarks.contenders.Tally;
import io.reactivex.rxjava3.functions.Consumer;
import io.reactivex.rxjava3.subjects.BehaviorSubject;

/**
 * A subject for each field. Its subscriber keeps the old value, which is cheaper than operators
 * that do.
 */
public final class RxCrowd extends ArrayCrowd<RxCrowd.Model> {
  public RxCrowd(int capacity) {
    super(new Model[capacity]);
  }

  @Override
  Model create(Frames frames) {
    return new Model();
  }

  @Override
  void write(Model model, int field, int value) {
    switch (field) {
      case 0 -> model.a.onNext(value);
      case 1 -> model.b.onNext(value);
      case 2 -> model.c.onNext(value);
      case 3 -> model.d.onNext(value);
      case 4 -> model.e.onNext(value);
      case 5 -> model.f.onNext(value);
      case 6 -> model.g.onNext(value);
      default -> model.h.onNext(value);
    }
  }

  static final class Model {
    private final BehaviorSubject<Integer> a = watched(this::aChanged);
    private final BehaviorSubject<Integer> b = watched(this::bChanged);
    private final BehaviorSubject<Integer> c = watched(this::cChanged);
    private final BehaviorSubject<Integer> d = watched(this::dChanged);
    private final BehaviorSubject<Integer> e = watched(this::eChanged);
    private final BehaviorSubject<Integer> f = watched(this::fChanged);
    private final BehaviorSubject<Integer> g = watched(this::gChanged);
    private final BehaviorSubject<Integer> h = watched(this::hChanged);

    void aChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void bChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void cChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void dChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void eChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void fChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void gChanged(int before, int after) {
      Tally.changed(before, after);
    }

    void hChanged(int before, int after) {
      Tally.changed(before, after);
    }
  }

  private interface Handler {
    void changed(int before, int after);
  }

  @SuppressWarnings("CheckReturnValue") // The subscription lasts as long as the model.
  private static BehaviorSubject<Integer> watched(Handler handler) {
    BehaviorSubject<Integer> subject = BehaviorSubject.createDefault(0);
    subject.subscribe(
        new Consumer<Integer>() {
          private int before;

          @Override
          public void accept(Integer after) {
            if (after != before) {
              handler.changed(before, after);
              before = after;
            }
          }
        });
    return subject;
  }
}
