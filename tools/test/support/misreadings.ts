/**
 * Faults that a typer can have, most of which ours has had. In `«written»«misread»`, the second part
 * spells out what such a typer takes the first for. Each comes with the words that must report it.
 */
export const misreadings = {
  "a literal that is cut to an Int": [
    "def f: Long = «0xFFFFFFFF»«-1L»",
    /the Long 4294967295, where .* the Long -1/,
  ],
  "a literal at the wrong type": [
    "def same[T](t: T): T = t; def f: Any = same(«1»«1L»)",
    /the Int 1, where .* the Long 1/,
  ],
  "an operation at the wrong width": [
    "def f(a: Int, b: Int): Long = «a * b»«a.toLong * b»",
    /a conversion to Long, where .* multiply/,
  ],
  "a wrong overload": [
    "def g(x: Int) = 1; def g(x: Long) = 2; def f(n: Int) = g(«n»«n.toLong»)",
    /A.g\(Int\), where .* A.g\(Long\)/,
  ],
  "a wrong overload of the library": [
    "def f(m: leon.lang.Map[Int, Int]) = m + («(1, 2)»«1, 2»)",
    /leon.lang.Map.\+.* mapUpdated/,
  ],
  "a wrong given": [
    `class R[-T]; class P; class Q extends P; given p: R[P] = R(); given q: R[Q] = R()
     def g(using R[Q]) = 1; def f = g(using «q»«p»)`,
    /A.q, where .* A.p/,
  ],
  "an implicit argument that is missed": [
    "given n: Int = 2; def g(using x: Int = 1) = x; def f = g«»«(using 1)»",
    /A.n, where .* the Int 1/,
  ],
  "a conversion that is missed": [
    "implicit def cents(n: Int): BigInt = BigInt(100); def f: BigInt = «1»«BigInt(1)»",
    /A.cents\(Int\), where .* the BigInt 1/,
  ],
  "a conversion that is made up": [
    "implicit def own(n: Int): Long = 0L; def f(n: Int): Long = «n.toLong»«own(n)»",
    /a conversion to Long, where .* A.own/,
  ],
  "an extension in place of a member of Scala's": [
    `extension (s: Set[Int]) def size: Int = 7; def f(s: Set[Int]) = «s.size»«size(s)»`,
    /Scala's own size, where .* A.size/,
  ],
  "a member in place of an extension": [
    "extension (a: Array[Int]) def size: Int = 8; def f(a: Array[Int]) = a.«size»«length»",
    /A.size\(Array\[Int\]\), where .* arrayLength/,
  ],
  "an outer name in place of an inner": [
    "val x = 1; def f = { val x = 2; «x»«A.x» }",
    /the local x, where .* A.x/,
  ],
  "one local in place of another": [
    "def f(x: Int) = { val «x»«y» = 2; x }",
    /the local x, where .* the local x/,
  ],
  "one receiver in place of another": [
    "trait T { def n = 1 }; object B extends T; object C extends T; def f = «B»«C».n",
    /the object A.B, where .* the object A.C/,
  ],
  "a wrong default": [
    "def g(x: Int = 1, y: Int = 2) = x; def f = g(«»«2, 2»)",
    /g\$default\$1, where .* the Int 2/,
  ],
  "a qualifier that is not evaluated": [
    "object B { val n = 1 }; def b = { assert(false); B }; def f = «b»«B».n",
    /a block of 2 statements, where .* A.B.n/,
  ],
  "named arguments in the parameters' order": [
    "def g(a: Int, b: Int) = a; def f(n: Int) = g(«b = 1 / n, a = 2 / n»«2 / n, 1 / n»)",
    /order 2, 1, where .* order 1, 2/,
  ],
  "operators that are grouped wrongly": [
    "def f(a: Int, b: Int) = «a - b - a»«a - (b - a)»",
    /subtract, where .* the local a/,
  ],
  "a branch that ends too early": [
    "def f(c: Boolean) = { var n = 0; if (c) «{ n = 1; n = 2 }»«{ n = 1 }; n = 2»; n }",
    /a block of 2 statements, where .* an assignment/,
  ],
  "a class that ends too early": [
    "object B { def g = 1; «def h = 2 }»«}; def h = 2»",
    /the def h, where .* no such definition/,
  ],
  "a statement that is dropped": [
    "def f(n: Int) = { assert(n > 2); assert(n > 1); «assert(n > 0)»«» }",
    /assert, where .* nothing/,
  ],
  "a definition that is dropped": ["def f = 1; «def g = 2»«»", /the def g, where .* no such/],
  "a definition that is made up": [
    "def f = 1; «»«def g = 2»",
    /no such definition, where .* def g/,
  ],
  "a constant in place of a pattern variable": [
    "val x = 1; def f(n: Int) = n match { case «x»«`x`» => 1 }",
    /the binder x, where .* a value pattern/,
  ],
  "a type test that is dropped": [
    `sealed trait T; case class U() extends T; case class V() extends T
     def f(t: T) = t match { case «_: U»«_» => 1 }`,
    /the type pattern A.U, where .* a wildcard/,
  ],
  "a plain class that is taken for a Product": [
    "class C; def f(c: C) = c match { case «_: Product»«_» => 1 }",
    /the type pattern Product, where .* a wildcard/,
  ],
  "a Char that is widened before it is shown": [
    `def f(c: Boolean, n: Int) = "" + (if (c) «'a'»«97» else n)`,
    /stringOf on Char \| Int, where/,
  ],
  "an inline parameter that is taken for a plain one": [
    "inline def f(«inline »«»n: Int) = n + n",
    /the inline parameter n, where/,
  ],
  "a filter that is dropped": [
    "def f(o: Option[Int]) = for (n <- o« if n > 0»«») yield n",
    /withFilter, where .* the local o/,
  ],
  "a given that is not lazy": [
    "def f(n: Int) = { «given»«implicit val» m: Int = 1 / n; 0 }",
    /the lazy val m, where .* the val m/,
  ],
  "a parameter that is not by name": ["def f(n: «=> »«»Int) = 0", /by-name parameter n, where/],
  "a wrong inferred type": [
    "def f(n: Int) = { val m«»«: Long» = n; 0 }",
    /the local n, where .* Long/,
  ],
  "a wrong written type": [
    "object B { class C }; class C; def f(c: «C»«B.C») = 0",
    /the type A.C for the parameter c, where .* A.B.C/,
  ],
  "parents in the wrong order": [
    "trait S; trait T; class U extends «S with T»«T with S»",
    /the type A.S for the parent/,
  ],
  "an annotation of the user's that is taken for ours": [
    "class library extends annotation.StaticAnnotation; @«»«leon.annotation.»library def f = 1",
    /no annotation, where .* @library/,
  ],
} as const;

/** The program as it is written, and as it is misread. */
export function bothTexts(marked: string): [written: string, misread: string] {
  const pick = (group: string): string =>
    `object A {\n${marked.replace(/«(.*?)»«(.*?)»/gs, group)}\n}\n`;
  return [pick("$1"), pick("$2")];
}
