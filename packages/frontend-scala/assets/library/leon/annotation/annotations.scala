package leon.annotation

import scala.annotation.StaticAnnotation

/** Proves the contract by induction on the annotated parameter, or else the first that suits. */
class induct extends StaticAnnotation

/** Proves the contract by induction along the recursion of the named function. */
class traceInduct(name: String = "") extends StaticAnnotation

/** Takes the contract on trust, and uses the body. */
class library extends StaticAnnotation

/** Takes the contract on trust, and leaves the body unread. */
class extern extends StaticAnnotation

/** Hides the definition from the verifier. */
class ignore extends StaticAnnotation

/** Puts the body in place of each call. */
class inline extends StaticAnnotation

/** The function has no effect, and equal arguments give equal results. */
class pure extends StaticAnnotation

// Declared so that programs which use them compile.
class axiom extends StaticAnnotation
class compose extends StaticAnnotation
class finite extends StaticAnnotation
class internal extends StaticAnnotation
class invisibleBody extends StaticAnnotation
class invstate extends StaticAnnotation
class memoize extends StaticAnnotation
class monotonic extends StaticAnnotation
class options(flags: String*) extends StaticAnnotation
class unfoldFactor(f: Int = 0) extends StaticAnnotation
class usePost extends StaticAnnotation
