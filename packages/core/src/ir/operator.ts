/**
 * The built-in operations. The node's own type gives the result of `convert` and the element type
 * of an empty collection. Where an operation "needs" something, that is an obligation.
 */
export type Operator =
  | "not"
  /** Any number of operands, evaluated from the left and only as far as needed. */
  | "and"
  | "or"
  | "implies"
  /** Structural. */
  | "equals"
  /** On two integers, two reals or two bit vectors of one type, which wrap. */
  | "add"
  | "subtract"
  | "multiply"
  | "negate"
  /** Rounds towards zero, and is exact on reals. Needs a divisor other than zero. */
  | "divide"
  /** Has the dividend's sign; not on reals. Needs a divisor other than zero. */
  | "remainder"
  /** On integers; never negative. Needs a positive modulus. */
  | "modulo"
  | "less"
  | "lessOrEqual"
  | "greater"
  | "greaterOrEqual"
  /** On bit vectors of one type. A shift takes its count modulo the width. */
  | "bitAnd"
  | "bitOr"
  | "bitXor"
  | "bitNot"
  | "shiftLeft"
  | "shiftRight"
  | "shiftRightUnsigned"
  /** Keeps the number, wrapped into a bit vector result. Between bit vectors and integers in any way, and integer to real. */
  | "convert"
  | "stringConcat"
  /** An integer. */
  | "stringLength"
  /** (string, from, until), on integers. Needs 0 <= from <= until <= length. */
  | "substring"
  /** The JVM's text for a Boolean, an integer or a bit vector. */
  | "stringOf"
  /** (...elements) */
  | "setOf"
  /** (set, element) */
  | "setContains"
  | "setInsert"
  /** (set, set) */
  | "setUnion"
  | "setIntersection"
  | "setDifference"
  | "setSubset"
  /** An integer. */
  | "setSize"
  /** (key, value, key, value, ...); a later key wins. */
  | "mapOf"
  /** (map, key); `mapGet` needs the key to be there. */
  | "mapContains"
  | "mapGet"
  | "mapRemoved"
  /** (map, key, value) */
  | "mapUpdated"
  /** (map, map); the right one wins. */
  | "mapUnion"
  /** (element, count, element, count, ...); counts are integers that add up, a negative one as 0. */
  | "bagOf"
  /** (bag, element); the count is an integer. */
  | "bagCount"
  | "bagInsert"
  /** (bag, bag): the sum, the minimum, and the difference cut off at 0. */
  | "bagUnion"
  | "bagIntersection"
  | "bagDifference"
  /** (...elements) */
  | "arrayOf"
  /** (length, element). Needs a length that is not negative. */
  | "arrayFill"
  | "arrayLength"
  /** (array, index) and (array, index, element). Both need the index to be in range. */
  | "arrayGet"
  | "arrayUpdated"
  /** (call), of type unit. Lets a prover use the equation of this call of an opaque function. */
  | "unfold";
