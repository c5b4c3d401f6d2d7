package stainless

package object annotation {
  val isabelle = leon.annotation.isabelle
}
