// On the JVM x has only the members of S and U, so the extension runs.
object AnonymousTwoParents {
  trait S { def n: Int }
  trait U
  extension (s: S) def m: Int = 3
  def r = { val x = new S with U { def n = 1; def m = 2 }; x.m }
  def check: Unit = assert(r == 2)
}
