package scala {
  class inline
  class noinline
  class main
  class unchecked
  class specialized
  class throws[T]
  class transient
  class volatile
  class SerialVersionUID(value: Long)
  class deprecated(message: String = "", since: String = "")
}

package scala.annotation {
  abstract class Annotation
  trait StaticAnnotation extends Annotation
  class tailrec
  class switch
  class unused
  class nowarn(value: String = "")
  class targetName(name: String)
  class implicitNotFound(msg: String)
}

package scala.annotation.meta {
  class field
  class getter
  class setter
  class param
}
