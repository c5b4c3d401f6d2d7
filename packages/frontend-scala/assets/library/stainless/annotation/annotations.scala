package stainless.annotation

import scala.annotation.StaticAnnotation

// These mean what their namesakes in leon.annotation do.
class induct extends StaticAnnotation
class traceInduct(fun: String = "") extends StaticAnnotation
class library extends StaticAnnotation
class extern extends StaticAnnotation
class ignore extends StaticAnnotation
class pure extends StaticAnnotation

/** Callers see the contract only, unless they `unfold` a call. */
class opaque extends StaticAnnotation

/** Puts the body in place of each call, but not of the recursive calls in it. */
class inlineOnce extends StaticAnnotation

/** Serves proofs only. */
class ghost extends StaticAnnotation

/** Every instance of the class must make this method true. */
class law extends StaticAnnotation

/** Every value of the class must make this method true. */
class invariant extends StaticAnnotation

/** Fixed-width arithmetic in the function is meant to wrap. */
class wrapping extends StaticAnnotation

// Declared so that programs which use them compile.
class dropVCs extends StaticAnnotation
class erasable extends StaticAnnotation
class indexedAt(n: BigInt) extends StaticAnnotation
class inlineInvariant extends StaticAnnotation
class keep extends StaticAnnotation
class keepFor(function: String) extends StaticAnnotation
class mkTest extends StaticAnnotation
class mutable extends StaticAnnotation
class partialEval extends StaticAnnotation
class template extends StaticAnnotation
