const imports = "import stainless.collection._\nimport stainless.lang._\n";

/** Functions with contracts, each calling the one before it. */
export function chainProgram(functions: number): string {
  const definitions = Array.from({ length: functions }, (_, index) => {
    const inner = index === 0 ? "x" : `step${index - 1}(x + 1)`;
    return `
  def step${index}(x: BigInt): BigInt = {
    require(x >= 0)
    ${inner} + ${index + 1}
  }.ensuring(_ > x)
`;
  });
  return `${imports}\nobject Chain {${definitions.join("")}}\n`;
}

function module(index: number): string {
  const earlier = index === 0 ? "BigInt(0)" : `Module${index - 1}.score(keys.reverse, limit + 1)`;
  return `
object Module${index} {
  sealed abstract class Tree[T]
  case class Leaf[T]() extends Tree[T]
  case class Node[T](left: Tree[T], key: BigInt, value: T, right: Tree[T]) extends Tree[T]

  def size[T](tree: Tree[T]): BigInt = (tree match {
    case Leaf()           => BigInt(0)
    case Node(l, _, _, r) => size(l) + 1 + size(r)
  }).ensuring(_ >= 0)

  def keysOf[T](tree: Tree[T]): Set[BigInt] = tree match {
    case Leaf()           => Set.empty[BigInt]
    case Node(l, k, _, r) => keysOf(l) ++ Set(k) ++ keysOf(r)
  }

  def insert[T](tree: Tree[T], key: BigInt, value: T): Tree[T] = (tree match {
    case Leaf()                      => Node(Leaf[T](), key, value, Leaf[T]())
    case Node(l, k, v, r) if key < k => Node(insert(l, key, value), k, v, r)
    case Node(l, k, v, r) if key > k => Node(l, k, v, insert(r, key, value))
    case Node(l, k, _, r)            => Node(l, k, value, r)
  }).ensuring(result => keysOf(result) == keysOf(tree) ++ Set(key))

  def score(keys: List[BigInt], limit: BigInt): BigInt = {
    require(limit >= 0)
    val small = keys.filter(_ < limit).map(key => (key * ${index + 2}, key % 2 == 0))
    val tree = small.foldLeft[Tree[Boolean]](Leaf[Boolean]()) { (built, pair) =>
      insert(built, pair._1, pair._2)
    }
    if (small.isEmpty) ${earlier}
    else size(tree) + small.head._1
  }
}
`;
}

/** Modules with generic datatypes, matches, contracts and lambdas, of at least this many lines. */
export function largeProgram(lines: number): string {
  const count = Math.ceil(lines / lineCount(module(0)));
  return imports + Array.from({ length: count }, (_, index) => module(index)).join("");
}

export function lineCount(text: string): number {
  return text.split("\n").length - 1;
}
