/**
 * The strongly connected components reachable from `nodes`, each after all that it points to.
 * Tarjan's algorithm, with its own stack since call chains can be long.
 */
export function stronglyConnected<T>(
  nodes: Iterable<T>,
  successorsOf: (node: T) => Iterable<T>,
): T[][] {
  const components: T[][] = [];
  const order = new Map<T, number>();
  const open: T[] = [];
  const work: { node: T; successors: Iterator<T>; low: number; start: number }[] = [];
  const enter = (node: T): void => {
    const successors = successorsOf(node)[Symbol.iterator]();
    work.push({ node, successors, low: order.size, start: open.length });
    order.set(node, order.size);
    open.push(node);
  };
  for (const root of nodes) {
    if (!order.has(root)) enter(root);
    while (work.length > 0) {
      const frame = work[work.length - 1];
      const next = frame.successors.next();
      if (!next.done) {
        const seen = order.get(next.value);
        if (seen === undefined) enter(next.value);
        else frame.low = Math.min(frame.low, seen);
        continue;
      }
      work.pop();
      if (frame.low === order.get(frame.node)) {
        const component = open.splice(frame.start);
        for (const member of component) order.set(member, Infinity);
        components.push(component);
      } else {
        const parent = work[work.length - 1];
        parent.low = Math.min(parent.low, frame.low);
      }
    }
  }
  return components;
}

/** For each member, the index of its component. */
export function componentIndexes<T>(components: readonly (readonly T[])[]): Map<T, number> {
  return new Map(components.flatMap((members, index) => members.map((m) => [m, index] as const)));
}

/** The roots and all that they lead to, nearest first. */
export function reachable<T>(roots: Iterable<T>, successorsOf: (node: T) => Iterable<T>): Set<T> {
  const found = new Set(roots);
  for (const node of found) for (const next of successorsOf(node)) found.add(next);
  return found;
}
