package app;

import dev.framewise.Binding;
import dev.framewise.Events;
import dev.framewise.LiveValue;
import dev.framewise.ModelObserver;
import dev.framewise.Scope;
import dev.framewise.spi.Capture;
import dev.framewise.spi.Cell;
import dev.framewise.spi.Shadow;
import dev.framewise.spi.Shape;
import javax.annotation.processing.Generated;

/** Reads, writes and binds a mounted {@link Store}. */
@Generated("dev.framewise.processor.FramewiseProcessor")
@SuppressWarnings({"all", "cast", "deprecation", "exports", "rawtypes", "removal", "unchecked"})
final class StoreObserver extends ModelObserver<Store> {
  static {
    Shape shape = Shape.of(1, Store.class);
    shape.options(false);
    StoreShadow.declare(shape);
    shape.register();
  }

  private StoreObserver(Scope scope, Store model) {
    super(scope, model);
  }

  /** Mounts {@code model} if it isn't, and returns an observer that holds it. */
  public static StoreObserver of(Scope scope, Store model) {
    return new StoreObserver(scope, model);
  }

  /** Returns {@code price}; only on the loop's thread. */
  public double getPrice() {
    checkRead();
    return model().price;
  }

  /** Sets {@code price}, from any thread. */
  public void setPrice(double value) {
    if (beginWrite()) {
      model().price = value;
    } else {
      write("price", value);
    }
  }

  /** Returns a live value of {@code price}. */
  public LiveValue<Double> priceValue() {
    return this.<Double>liveValue("price");
  }

  /** Returns a binding to {@code price}. */
  public Binding<Double> priceBinding() {
    return this.<Double>bind("price");
  }

  /** Returns the current value of {@code price}, then each after it is assigned. */
  public Events<Double> priceEvents() {
    return this.<Double>events("price");
  }

  /** Returns each value of {@code price} before it is assigned. */
  public Events<Double> priceWillSet() {
    return this.<Double>willSet("price");
  }

  /** Returns {@code gross}; only on the loop's thread. */
  public double getGross() {
    checkRead();
    return model().gross();
  }

  /** Returns a live value of {@code gross}. */
  public LiveValue<Double> grossValue() {
    return this.<Double>liveValue("gross");
  }

  @Override
  protected Class<?> modelClass() {
    return Store.class;
  }

  /** Keeps the snapshots of one mounted object, and reaches its members. */
  private static final class StoreShadow extends Shadow {
    private final Store model;

    private double lastPrice;

    StoreShadow(Store model) {
      this.model = model;
    }

    static void declare(Shape shape) {
      shape.part(new StoreShadow(null));
      shape.field(0, "price", double.class, Shape.PUBLISHED);
      shape.computed(1, "gross", double.class, "gross()", "price");
    }

    @Override
    public Shadow create(Object model) {
      return new StoreShadow((Store) model);
    }

    @Override
    public void scan(Capture capture) {
      if (Double.doubleToLongBits(lastPrice) != Double.doubleToLongBits(model.price)) {
        lastPrice = capture.changed(0, lastPrice, model.price);
      }
    }

    @Override
    public void read(int slot, Cell cell) throws Throwable {
      switch (slot) {
        case 0 -> cell.put(model.price);
        case 1 -> cell.put(model.gross());
        default -> super.read(slot, cell);
      }
    }

    @Override
    public void write(int slot, Object value) throws Throwable {
      switch (slot) {
        case 0 -> model.price = (double) value;
        default -> super.write(slot, value);
      }
    }
  }
}
