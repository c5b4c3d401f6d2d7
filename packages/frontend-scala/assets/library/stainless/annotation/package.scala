package stainless

package object annotation {
  val cCode = leon.annotation.cCode
  val isabelle = leon.annotation.isabelle
}
