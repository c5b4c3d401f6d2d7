/** Far above what real programs need. Past them, input is refused before it can exhaust anything. */
export const limits = {
  fileBytes: 8 * 1024 * 1024,
  /** Brackets, and constructs such as `else if` that nest without them. */
  nesting: 6_000,
  /** Operators, selections and calls in one chain, each of which deepens the tree. */
  chain: 20_000,
  errorsPerFile: 20,
} as const;

export const tooDeep = `the code is nested too deeply: the limit is ${limits.nesting} levels`;
