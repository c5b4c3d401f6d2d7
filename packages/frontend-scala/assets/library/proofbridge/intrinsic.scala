package proofbridge

/** Marks what the verifier has built in. The body is only for running on the JVM. */
class intrinsic(name: String) extends scala.annotation.StaticAnnotation
