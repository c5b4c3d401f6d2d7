object MissingImport {
  @induct def size(xs: List[Int]): BigInt = xs.size + xs.map(x => x.whatever).head
  def claim = true.holds
  def typo(n: BigInt) = m + n.lenght
  def aPackage = leon.lang
}
