import stainless.annotation._
import stainless.lang._

object GhostEffects {
  def inAssertion(): Int = {
    var x = 0
    StaticChecks.assert({ x = 1; true })
    x
  }

  def inGhostBlock(): Int = {
    var x = 0
    @ghost var steps = 0
    ghost { steps += 1 }
    ghost { x += 1 }
    x
  }
}
