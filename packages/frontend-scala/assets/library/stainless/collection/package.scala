package stainless

package object collection {
  type List[T] = leon.collection.List[T]
  val List = leon.collection.List
  type Cons[T] = leon.collection.Cons[T]
  val Cons = leon.collection.Cons
  type Nil[T] = leon.collection.Nil[T]
  val Nil = leon.collection.Nil
  val :: = leon.collection.::
  val ListOps = leon.collection.ListOps
  val ListSpecs = leon.collection.ListSpecs
}
