import stainless.lang._

object LostEffects {
  def inPrecondition: Int = { var n = 0; require({ n += 1; true }); n }
  def inMeasure: Int = { var n = 0; decreases({ n += 1; 1 }); n }
}
