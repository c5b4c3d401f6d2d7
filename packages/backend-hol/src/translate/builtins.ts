/**
 * The constants and types of HOL and of the support theories that translated terms mention, by the
 * prefix that reaches them where the program or a script hides the short name.
 */
const qualifiers = {
  HOL: ["True", "False", "undefined", "bool"],
  Product_Type: ["fst", "snd", "unit"],
  Nat: ["Suc"],
  "Nat.size_class": ["size"],
  Int: ["int", "nat"],
  Real: ["real", "real_of_int"],
  Set: ["set", "insert"],
  Finite_Set: ["card", "finite"],
  List: ["list", "length", "hd", "tl", "measures"],
  Option: ["option", "None", "Some", "the"],
  Map: ["dom"],
  Sum_Type: ["Inl", "Inr"],
  Wellfounded: ["measure"],
  Basic_BNF_LFPs: ["size_prod"],
  Multiset: ["multiset", "count", "add_mset", "replicate_mset"],
  Word: ["word", "sint", "uint", "scast", "ucast", "word_of_int"],
  Proofbridge: ["chosen"],
  Proofbridge_Words: [
    ...["word_sdiv", "word_smod", "shift_left", "shift_right", "shift_right_unsigned"],
    ...["array", "array_of", "array_fill", "array_length", "array_get", "array_update"],
    ...["utf16", "substring", "string_of_bool", "string_of_int"],
  ],
} as const;

export type Builtin = (typeof qualifiers)[keyof typeof qualifiers][number];

export function qualified(name: Builtin): string {
  const entries: [string, readonly string[]][] = Object.entries(qualifiers);
  return `${entries.find(([, names]) => names.includes(name))?.[0]}.${name}`;
}

/** A constructor of HOL's that has a short name, a notation or selectors of its own. */
export interface KnownConstructor {
  readonly name: Builtin | "[]" | "#" | "0";
  readonly selectors?: readonly Builtin[];
}

const knownConstructors: [RegExp, KnownConstructor][] = [
  [/^(List\.)?(list\.)?Nil$/, { name: "[]" }],
  [/^(List\.)?(list\.)?Cons$/, { name: "#", selectors: ["hd", "tl"] }],
  [/^(Option\.)?(option\.)?None$/, { name: "None" }],
  [/^(Option\.)?(option\.)?Some$/, { name: "Some", selectors: ["the"] }],
  [/^(0|(Groups\.)?zero_class\.zero)$/, { name: "0" }],
  [/^(Nat\.)?(nat\.)?Suc$/, { name: "Suc" }],
  [/^(Sum_Type\.)?(sum\.)?Inl$/, { name: "Inl" }],
  [/^(Sum_Type\.)?(sum\.)?Inr$/, { name: "Inr" }],
];

export function knownConstructor(name: string): KnownConstructor | undefined {
  return knownConstructors.find(([spellings]) => spellings.test(name))?.[1];
}

/** `List.list` as `list`, and so on. Others stay as the annotation has them. */
export function shortTypeName(name: string): string {
  return name.replace(
    /^(?:List\.(?=list$)|Option\.(?=option$)|Nat\.(?=nat$)|Sum_Type\.(?=sum$))/,
    "",
  );
}

/** Thrown for what HOL cannot say. Whatever needs it is left out, with this reason. */
export class Inexpressible extends Error {}
