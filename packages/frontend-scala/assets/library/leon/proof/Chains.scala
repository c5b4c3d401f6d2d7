package leon.proof

// A chain such as `{ a ==| why | b ^^ (_ <= _) ^^| why | c }.qed` owes each of its steps
// separately. Each class holds the latest term `x`, and as `prop` all that was shown so far.

case class RelReasoning[A](x: A, prop: Boolean) {
  def ==|(proof: Boolean): WithEquality[A] = {
    require(proof)
    WithEquality(x, prop && proof)
  }

  def ^^[B](r: (A, B) => Boolean): WithRel[A, B] = WithRel(x, r, prop)

  def qed: Boolean = prop
}

/** The next term is to be related by `r`. */
case class WithRel[A, B](x: A, r: (A, B) => Boolean, prop: Boolean) {
  def ^^(y: B): RelReasoning[B] = {
    require(!prop || r(x, y))
    RelReasoning(y, prop && r(x, y))
  }

  def ^^|(proof: Boolean): WithProof[A, B] = {
    require(proof)
    WithProof(x, r, prop && proof)
  }

  def qed: Boolean = prop
}

/** The next term is to be related by `r`, for a reason that has been given. */
case class WithProof[A, B](x: A, r: (A, B) => Boolean, prop: Boolean) {
  def |(next: RelReasoning[B]): RelReasoning[B] = {
    require(leadsTo(next.x))
    RelReasoning(next.x, leadsTo(next.x))
  }

  def |(next: WithEquality[B]): WithEquality[B] = {
    require(leadsTo(next.x))
    WithEquality(next.x, leadsTo(next.x) && next.prop)
  }

  def |[C](next: WithRel[B, C]): WithRel[B, C] = {
    require(leadsTo(next.x))
    WithRel(next.x, next.r, leadsTo(next.x))
  }

  def |[C](next: WithProof[B, C]): WithProof[B, C] = {
    require(leadsTo(next.x))
    WithProof(next.x, next.r, leadsTo(next.x) && next.prop)
  }

  private def leadsTo(y: B): Boolean = prop && r(x, y)
}

/** A `WithProof` for equality. It holds no function, which keeps the usual chain first-order. */
case class WithEquality[A](x: A, prop: Boolean) {
  def |(next: RelReasoning[A]): RelReasoning[A] = {
    require(leadsTo(next.x))
    RelReasoning(next.x, leadsTo(next.x))
  }

  def |(next: WithEquality[A]): WithEquality[A] = {
    require(leadsTo(next.x))
    WithEquality(next.x, leadsTo(next.x) && next.prop)
  }

  def |[B](next: WithRel[A, B]): WithRel[A, B] = {
    require(leadsTo(next.x))
    WithRel(next.x, next.r, leadsTo(next.x))
  }

  def |[B](next: WithProof[A, B]): WithProof[A, B] = {
    require(leadsTo(next.x))
    WithProof(next.x, next.r, leadsTo(next.x) && next.prop)
  }

  private def leadsTo(y: A): Boolean = prop && x == y
}
