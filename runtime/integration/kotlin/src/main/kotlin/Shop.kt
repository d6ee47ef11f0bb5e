package dev.framewise.kotlin

import dev.framewise.Child
import dev.framewise.Computed
import dev.framewise.Environment
import dev.framewise.FrameLoop
import dev.framewise.Observed
import dev.framewise.OnChange
import dev.framewise.Published
import dev.framewise.Render
import dev.framewise.State
import dev.framewise.Tracked

@Tracked(key = "product") data class Line(val product: String, var quantity: Int)

class Cart {
  @Published val lines = mutableListOf(Line("ink", 1))
  @Published var isOpen = true

  @Computed fun total() = lines.sumOf { it.quantity }
}

class Badge(@Observed private val cart: Cart, private val shown: MutableList<String>) {
  @Environment lateinit var unit: String

  @Render
  private fun render() {
    shown += "${cart.total()} $unit"
  }
}

class Shop(cart: Cart, private val shown: MutableList<String>) {
  @Child val badge = Badge(cart, shown)
  @State var title = "Shop"

  @OnChange("title")
  fun renamed(before: String, after: String) {
    shown += "$before -> $after"
  }
}

/** Edits the models, and returns what they have shown. */
fun run(): List<String> {
  val shown = mutableListOf<String>()
  FrameLoop.manual().use { loop ->
    val cart = Cart()
    loop.provide(String::class.java, "items")
    val shop = ShopObserver.of(loop, Shop(cart, shown))
    val history = CartObserver.of(loop, cart).history()
    loop.tick()
    cart.lines[0].quantity++
    loop.tick()
    history.undo()
    loop.tick()
    shop.title = "Store"
    loop.tick()
  }
  return shown
}
