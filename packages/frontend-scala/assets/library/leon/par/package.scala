package leon

/** Parallel evaluation, which gives pure code the same values as evaluation in turn. */
package object par {
  @inline def parallel[A, B](x: => A, y: => B): (A, B) = (x, y)

  case class Task[A](c: A) {
    def join: A = c
  }

  def task[A](c: A): Task[A] = Task(c)
}
