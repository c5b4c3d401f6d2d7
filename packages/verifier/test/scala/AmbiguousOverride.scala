abstract class Table { def at(n: Int): Int }
case class Inverses() extends Table { def at(n: Int): Int = { require(n != 0); 1 / n } }
