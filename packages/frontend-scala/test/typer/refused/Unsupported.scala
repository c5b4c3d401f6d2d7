import leon.annotation._
import scala.collection.mutable.ArrayBuffer

object Unsupported {
  var counter = 0
  case class Cell(var content: Int)
  def write(c: Cell) = { c.content = 1; counter += 1 }
  def floating(d: Double) = d * 0.5
  def nothing: String = null
  def throws: Int = throw new Error
  def catches = try 1 catch { case _ => 2 }
  def prints = printf("hello")
  def same(a: Cell, b: Cell) = a eq b
  def platform(buffer: ArrayBuffer[Int]) = 0
  def higher[F[_]] = 0
  def union(x: Int | Boolean) = 0
  def wildcard(x: Option[_]) = 0
  def nulls = new Array[String](1)
  def shown(c: Cell) = "cell " + c
  abstract class Base(n: Int) { type Member }
  class Outer { class Inner; def this(n: Int) = this() }
  case class Function() extends (Int => Int)
  opaque type Meters = Int
  @ignore def skipped = 0
  def usesSkipped = skipped
  extension (n: BigInt) def gcd(m: BigInt) = n
  def realMemberWins(n: BigInt) = n.gcd(2)
  @isabelle.function(name = "f") def annotated = 0
}

inline trait Experimental { def proof(erased n: Int) = 0 }
