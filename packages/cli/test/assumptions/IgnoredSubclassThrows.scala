// On the JVM the method of the ignored subclass throws.
import stainless.annotation.*
object IgnoredSubclassThrows {
  sealed abstract class Job { def run(): Unit }
  @ignore case class Crash() extends Job { def run(): Unit = throw new Error }
  def after(job: Job, n: BigInt): Unit = { job.run(); assert(n + 1 > n) }
}
