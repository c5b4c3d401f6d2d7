export interface Infix {
  readonly constant: string;
  readonly priority: number;
  readonly groups?: "left" | "right";
}

function infixes(
  priority: number,
  groups: Infix["groups"],
  constants: Record<string, string>,
): [string, Infix][] {
  return Object.entries(constants).map(([symbol, constant]) => [
    symbol,
    { constant, priority, groups },
  ]);
}

/** HOL's infix operators, by their ASCII spelling. */
export const infixOperators: ReadonlyMap<string, Infix> = new Map([
  ...infixes(2, undefined, { "==": "HOL.eq" }),
  ...infixes(25, "right", { "-->": "HOL.implies", "<->": "HOL.iff" }),
  ...infixes(30, "right", { "|": "HOL.disj" }),
  ...infixes(35, "right", { "&": "HOL.conj" }),
  ...infixes(50, "left", { "=": "HOL.eq", "~=": "HOL.not_equal" }),
  ...infixes(50, undefined, {
    "<": "Orderings.ord_class.less",
    "<=": "Orderings.ord_class.less_eq",
    ">": "Orderings.ord_class.greater",
    ">=": "Orderings.ord_class.greater_eq",
    ":": "Set.member",
    "~:": "Set.not_member",
    "(<)": "Set.subset",
    "(<=)": "Set.subset_eq",
    dvd: "Rings.dvd_class.dvd",
  }),
  ...infixes(55, "left", { o: "Fun.comp" }),
  ...infixes(65, "left", {
    "+": "Groups.plus_class.plus",
    "-": "Groups.minus_class.minus",
    Un: "Set.union",
  }),
  ...infixes(65, "right", { "#": "List.list.Cons", "@": "List.append" }),
  ...infixes(70, "left", {
    "*": "Groups.times_class.times",
    "/": "Fields.inverse_class.inverse_divide",
    div: "Rings.divide_class.divide",
    mod: "Rings.modulo_class.modulo",
    Int: "Set.inter",
  }),
  ...infixes(80, "right", { "^": "Power.power_class.power" }),
  ...infixes(90, "right", { "`": "Set.image" }),
  ...infixes(100, "left", { "!": "List.nth", "++": "Map.map_add" }),
  ...infixes(110, "left", { "|`": "Map.restrict_map" }),
]);

/** Prefix operators: the priority of the whole, and the least one of the operand. */
export const prefixOperators: ReadonlyMap<string, Infix & { readonly operand: number }> = new Map([
  ["~", { constant: "HOL.Not", priority: 40, operand: 40 }],
  ["-", { constant: "Groups.uminus_class.uminus", priority: 80, operand: 81 }],
]);
