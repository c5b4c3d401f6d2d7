case class Demanding(n: Int) { val inverse: Int = { require(n != 0); 1 / n } }
