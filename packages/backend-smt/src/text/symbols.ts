/** Words that SMT-LIB, Z3 or cvc5 gives a meaning, as far as a spelled name can match them. */
const RESERVED = new Set(
  `_ as let exists forall match par lambda choice witness assert echo exit pop push reset include
  simplify define const is update BINARY DECIMAL HEXADECIMAL NUMERAL STRING true false not and or
  xor ite if iff implies equals equiv distinct div mod rem abs div0 mod0 rem0 divisible divides
  div_total mod_total piand UnitTuple
  to_real to_int is_int iand exp sin cos tan csc sec cot asin acos atan arcsin arccos arctan arccsc
  arcsec arccot sinh cosh tanh asinh acosh atanh sqrt pi euler select store default map union
  intersection setminus complement subset card eqrange concat extract repeat zero_extend
  sign_extend rotate_left rotate_right ext_rotate_left ext_rotate_right int2bv nat2bv int_to_bv
  ubv_to_int sbv_to_int bit0 bit1 bit2bool mkbv fp to_fp to_fp_unsigned to_ieee_bv NaN RNE RNA RTP
  RTN RTZ roundNearestTiesToEven roundNearestTiesToAway roundTowardPositive roundTowardNegative
  roundTowardZero pble pbge pbeq sep pto wand emp bag tuple nil insert head tail char
  Bool Int Real String Array BitVec Set Bag Seq List RegEx RegLan Char Unicode Tuple Table Relation
  FiniteSet Proof StringSequence FloatingPoint Float16 Float32 Float64 Float128 RoundingMode bool`.split(
    /\s+/,
  ),
);
const BIT_VECTOR_WORD = /^bv[a-z0-9_]*$/;

const OPERATOR_WORDS: Readonly<Record<string, string>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "slash",
  "%": "percent",
  "&": "amp",
  "|": "bar",
  "^": "caret",
  "~": "tilde",
  "!": "bang",
  "?": "query",
  "=": "eq",
  "<": "less",
  ">": "greater",
  ":": "colon",
};

/** A user's name in letters, digits and underscores, which no solver can read as anything else. */
export function spell(name: string): string {
  const spelled = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9_]/gu, (character) => {
      if (character > "~") return `u${character.codePointAt(0)?.toString(16)}`;
      return OPERATOR_WORDS[character] ?? "_";
    });
  return /^[A-Za-z]/.test(spelled) ? spelled : `x${spelled}`;
}

/** Gives each symbol of one script its own name. Hints are `spell`ed names or our own words. */
export class Symbols {
  /** Each name in use, with the hint that it was made from. */
  private readonly taken = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  /** Where nobody reads the script, every name is numbered, so none can be a solver's own. */
  constructor(private readonly readable: boolean) {}

  fresh(hint: string): string {
    const plain = this.readable && !RESERVED.has(hint) && !BIT_VECTOR_WORD.test(hint);
    let name = hint;
    while ((name === hint && !plain) || this.taken.has(name)) {
      const count = (this.counts.get(hint) ?? 0) + 1;
      this.counts.set(hint, count);
      name = `${hint}_${count}`;
    }
    this.taken.set(name, hint);
    return name;
  }

  /** Frees the name of a local variable whose scope has ended. */
  release(name: string): void {
    this.counts.delete(this.taken.get(name) as string);
    this.taken.delete(name);
  }
}
