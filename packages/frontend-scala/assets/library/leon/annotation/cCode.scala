package leon.annotation

import scala.annotation.StaticAnnotation

/** Hints for generating C, which change no meaning. */
object cCode {
  class define extends StaticAnnotation
  class drop extends StaticAnnotation
  class `export` extends StaticAnnotation
  class function(
      code: String,
      includes: String = "",
      headerIncludes: String = "",
      cIncludes: String = ""
  ) extends StaticAnnotation
  class global extends StaticAnnotation
  class globalExternal extends StaticAnnotation
  class globalUninitialized extends StaticAnnotation
  class inline extends StaticAnnotation
  class noMangling extends StaticAnnotation
  class pack extends StaticAnnotation
  class static extends StaticAnnotation
  class typedef(alias: String, include: String = "") extends StaticAnnotation
  class volatile extends StaticAnnotation
}
