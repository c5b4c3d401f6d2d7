// Laws of unary arithmetic. Each `holds` is to be proved without the others.
import leon.lang._

object Naturals {
  sealed abstract class Nat
  case class Zero() extends Nat
  case class Next(n: Nat) extends Nat

  def add(a: Nat, b: Nat): Nat = a match { case Zero() => b; case Next(n) => Next(add(n, b)) }
  def mul(a: Nat, b: Nat): Nat = a match { case Zero() => Zero(); case Next(n) => add(b, mul(n, b)) }
  def pow(a: Nat, b: Nat): Nat = b match { case Zero() => Next(Zero()); case Next(n) => mul(a, pow(a, n)) }
  def fact(a: Nat): Nat = a match { case Zero() => Next(Zero()); case Next(n) => mul(a, fact(n)) }
  def twice(a: Nat): Nat = a match { case Zero() => a; case Next(n) => Next(Next(twice(n))) }
  def halve(a: Nat): Nat = a match { case Next(Next(n)) => Next(halve(n)); case _ => Zero() }
  def isEven(a: Nat): Boolean = a match {
    case Zero()        => true
    case Next(Zero())  => false
    case Next(Next(n)) => isEven(n)
  }
  def evenly(a: Nat): Boolean = a match { case Zero() => true; case Next(n) => oddly(n) }
  def oddly(a: Nat): Boolean = a match { case Zero() => false; case Next(n) => evenly(n) }
  def atMost(a: Nat, b: Nat): Boolean = (a, b) match {
    case (Zero(), _)        => true
    case (_, Zero())        => false
    case (Next(m), Next(n)) => atMost(m, n)
  }
  def less(a: Nat, b: Nat): Nat = (a, b) match { case (Next(m), Next(n)) => less(m, n); case _ => a }
  def larger(a: Nat, b: Nat): Nat = if (atMost(a, b)) b else a
  def smaller(a: Nat, b: Nat): Nat = if (atMost(a, b)) a else b

  def addLoop(a: Nat, b: Nat): Nat = a match { case Zero() => b; case Next(n) => addLoop(n, Next(b)) }
  def mulLoop(a: Nat, b: Nat, sum: Nat): Nat = a match {
    case Zero()  => sum
    case Next(n) => mulLoop(n, b, add(b, sum))
  }
  def powLoop(a: Nat, b: Nat, product: Nat): Nat = b match {
    case Zero()  => product
    case Next(n) => powLoop(a, n, mul(a, product))
  }
  def factLoop(a: Nat, product: Nat): Nat = a match {
    case Zero()  => product
    case Next(n) => factLoop(n, mul(a, product))
  }
  def mulBoth(a: Nat, b: Nat): Nat = (a, b) match {
    case (Next(m), Next(n)) => Next(add(add(mulBoth(m, n), m), n))
    case _                  => Zero()
  }
  def add3(a: Nat, b: Nat, c: Nat): Nat = a match {
    case Next(n) => Next(add3(n, b, c))
    case Zero()  => b match { case Next(n) => Next(add3(a, n, c)); case Zero() => c }
  }
  def triangle(a: Nat): Nat = a match { case Zero() => a; case Next(n) => add(a, triangle(n)) }

  sealed abstract class Bits
  case class One() extends Bits
  case class Even(rest: Bits) extends Bits
  case class Odd(rest: Bits) extends Bits

  def valueOf(b: Bits): Nat = b match {
    case One()   => Next(Zero())
    case Even(r) => add(valueOf(r), valueOf(r))
    case Odd(r)  => Next(add(valueOf(r), valueOf(r)))
  }
  def increment(b: Bits): Bits = b match {
    case One()   => Even(One())
    case Even(r) => Odd(r)
    case Odd(r)  => Even(increment(r))
  }
  def addBits(a: Bits, b: Bits): Bits = (a, b) match {
    case (One(), _)         => increment(b)
    case (_, One())         => increment(a)
    case (Even(p), Even(q)) => Even(addBits(p, q))
    case (Even(p), Odd(q))  => Odd(addBits(p, q))
    case (Odd(p), Even(q))  => Odd(addBits(p, q))
    case (Odd(p), Odd(q))   => Even(increment(addBits(p, q)))
  }
  def mulBits(a: Bits, b: Bits): Bits = a match {
    case One()   => b
    case Even(r) => Even(mulBits(r, b))
    case Odd(r)  => addBits(Even(mulBits(r, b)), b)
  }

  def addCommutes(a: Nat, b: Nat): Boolean = (add(a, b) == add(b, a)).holds
  def addSelfAssociates(a: Nat): Boolean = (add(add(a, a), a) == add(a, add(a, a))).holds
  def twiceIsSum(a: Nat): Boolean = (twice(a) == add(a, a)).holds
  def halveSum(a: Nat): Boolean = (halve(add(a, a)) == a).holds
  def halveCommutes(a: Nat, b: Nat): Boolean = (halve(add(a, b)) == halve(add(b, a))).holds
  def sumIsEven(a: Nat): Boolean = isEven(add(a, a)).holds
  def evenCommutes(a: Nat, b: Nat): Boolean = (isEven(add(a, b)) == isEven(add(b, a))).holds
  def evensAdd(a: Nat, b: Nat): Boolean = (!(isEven(a) && isEven(b)) || isEven(add(a, b))).holds
  def evenlyIsEven(a: Nat): Boolean = (evenly(a) == isEven(a)).holds
  def evenOrOdd(a: Nat): Boolean = (evenly(a) != oddly(a)).holds
  def mulCommutes(a: Nat, b: Nat): Boolean = (mul(a, b) == mul(b, a)).holds
  def mulAssociates(a: Nat, b: Nat, c: Nat): Boolean = (mul(mul(a, b), c) == mul(a, mul(b, c))).holds
  def mulDistributes(a: Nat, b: Nat, c: Nat): Boolean = (mul(a, add(b, c)) == add(mul(a, b), mul(a, c))).holds
  def mulOverLess(a: Nat, b: Nat, c: Nat): Boolean = (mul(less(a, b), c) == less(mul(a, c), mul(b, c))).holds
  def powOfSum(a: Nat, b: Nat, c: Nat): Boolean = (pow(a, add(b, c)) == mul(pow(a, b), pow(a, c))).holds
  def powOfProduct(a: Nat, b: Nat, c: Nat): Boolean = (pow(mul(a, b), c) == mul(pow(a, c), pow(b, c))).holds
  def powOfPow(a: Nat, b: Nat, c: Nat): Boolean = (pow(pow(a, b), c) == pow(a, mul(b, c))).holds
  def addLoopAdds(a: Nat, b: Nat): Boolean = (addLoop(a, b) == add(a, b)).holds
  def addLoopCommutes(a: Nat, b: Nat): Boolean = (addLoop(a, b) == addLoop(b, a)).holds
  def addLoopAssociates(a: Nat, b: Nat, c: Nat): Boolean = (addLoop(a, addLoop(b, c)) == addLoop(addLoop(a, b), c)).holds
  def mulLoopMultiplies(a: Nat, b: Nat): Boolean = (mul(a, b) == mulLoop(a, b, Zero())).holds
  def powLoopRaises(a: Nat, b: Nat): Boolean = (pow(a, b) == powLoop(a, b, Next(Zero()))).holds
  def factLoopIsFact(a: Nat): Boolean = (fact(a) == factLoop(a, Next(Zero()))).holds
  def mulBothMultiplies(a: Nat, b: Nat): Boolean = (mulBoth(a, b) == mul(a, b)).holds
  def mulBothCommutes(a: Nat, b: Nat): Boolean = (mulBoth(a, b) == mulBoth(b, a)).holds
  def mulBothAssociates(a: Nat, b: Nat, c: Nat): Boolean = (mulBoth(mulBoth(a, b), c) == mulBoth(a, mulBoth(b, c))).holds
  def add3Rotates(a: Nat, b: Nat, c: Nat): Boolean = (add3(a, b, c) == add3(c, a, b)).holds
  def add3Nests(a: Nat, b: Nat, c: Nat, d: Nat, e: Nat): Boolean = (add3(add3(a, b, c), d, e) == add3(a, b, add3(c, d, e))).holds
  def triangleFormula(a: Nat): Boolean = (twice(triangle(a)) == mul(a, Next(a))).holds
  def atMostIsTransitive(a: Nat, b: Nat, c: Nat): Boolean = (!(atMost(a, b) && atMost(b, c)) || atMost(a, c)).holds
  def atMostIsAntisymmetric(a: Nat, b: Nat): Boolean = (!(atMost(a, b) && atMost(b, a)) || a == b).holds
  def largerAssociates(a: Nat, b: Nat, c: Nat): Boolean = (larger(larger(a, b), c) == larger(a, larger(b, c))).holds
  def largerDistributes(a: Nat, b: Nat, c: Nat): Boolean = (larger(a, smaller(b, c)) == smaller(larger(a, b), larger(a, c))).holds
  def mulIsMonotone(a: Nat, b: Nat, c: Nat): Boolean = (!atMost(a, b) || atMost(mul(a, c), mul(b, c))).holds
  def incrementCounts(b: Bits): Boolean = (valueOf(increment(b)) == Next(valueOf(b))).holds
  def addBitsAdds(a: Bits, b: Bits): Boolean = (valueOf(addBits(a, b)) == add(valueOf(a), valueOf(b))).holds
  def addBitsCommutes(a: Bits, b: Bits): Boolean = (addBits(a, b) == addBits(b, a)).holds
  def addBitsAssociates(a: Bits, b: Bits, c: Bits): Boolean = (addBits(a, addBits(b, c)) == addBits(addBits(a, b), c)).holds
  def mulBitsMultiplies(a: Bits, b: Bits): Boolean = (valueOf(mulBits(a, b)) == mul(valueOf(a), valueOf(b))).holds
  def mulBitsCommutes(a: Bits, b: Bits): Boolean = (mulBits(a, b) == mulBits(b, a)).holds
}
