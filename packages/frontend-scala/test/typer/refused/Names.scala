import leon.lang._
import leon.nowhere._
import leon.lang.Absent

object Names {
  def fromBrokenImport = mystery + Absent(1)

  def twice(x: Int, x: Int) = 0
  def twin(x: Int) = 1
  def twin(y: Int) = 2
  case class Twice()
  case class Twice(x: Int)

  def early = { val a = f; val b = 1; def f = b; a }
  def selfish(n: Int) = { val n: Int = n + 1; n }
}
