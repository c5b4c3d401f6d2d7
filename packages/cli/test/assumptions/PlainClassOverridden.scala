// Another program may extend the class and override its method.
object PlainClassOverridden {
  class Rate { def percent: Int = 5 }
  def isLow(rate: Rate): Unit = assert(rate.percent < 10)
}
