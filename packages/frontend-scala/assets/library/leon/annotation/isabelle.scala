package leon.annotation

import scala.annotation.StaticAnnotation

object isabelle {

  /** The class is this type of HOL. Each of its cases needs a `constructor`. */
  class typ(name: String) extends StaticAnnotation

  class constructor(name: String) extends StaticAnnotation

  /** The function equals this term, whose first argument is the receiver. */
  class function(term: String) extends StaticAnnotation

  /** A theory that is loaded before all else, if the function is reached. */
  class script(name: String, source: String) extends StaticAnnotation

  /** The proof method for the function's obligations, or for the comma-separated kinds. */
  class proof(method: String, kind: String = "") extends StaticAnnotation

  /** Keeps the precondition in the definition. */
  class fullBody() extends StaticAnnotation

  /** Leaves the function unspecified. */
  class noBody() extends StaticAnnotation

  /** Brings this lemma in whenever the named function is reached. */
  class lemma(about: String) extends StaticAnnotation
}
