import {
  and,
  booleanLiteral,
  type Expr,
  freshVariable,
  numberLiteral,
  operation,
  type Pattern,
  predicate,
  wildcard,
} from "@proofbridge/core";
import { type AppliedType, type HolType, solved, typeNames } from "./hol-type.js";
import { type TypedPattern, zeroName } from "./infer.js";
import type { Representation } from "./representation.js";

/** Translates the patterns of one rule. Where `nat` is an integer, its patterns become a guard. */
export class PatternTranslator {
  /** The value of each variable of the patterns. */
  readonly bound = new Map<string, Expr>();
  private readonly conditions: Expr[] = [];

  constructor(
    private readonly representation: Representation,
    private readonly typeOf: (type: HolType) => HolType,
  ) {}

  get guard(): Expr | undefined {
    return this.conditions.length > 0 ? and(this.conditions) : undefined;
  }

  /** `subject` names the matched value, if anything does. */
  translate(pattern: TypedPattern, subject?: Expr): Pattern {
    const { representation } = this;
    const type = solved(this.typeOf(pattern.type));
    const isNumber = (type as AppliedType).name === typeNames.nat && representation.natIsInteger;
    if (pattern.kind === "variable" || isNumber) {
      const name = pattern.kind === "variable" ? pattern.name : "n";
      const binder = subject ? undefined : freshVariable(name, representation.typeOf(type));
      this.constrain(pattern, subject ?? (binder as Expr));
      return { kind: "wildcard", binder };
    }
    const parts = pattern.parts.map((part) => this.translate(part));
    const { name: typeName } = type as AppliedType;
    if (typeName === typeNames.unit) return wildcard;
    if (typeName === typeNames.product) return { kind: "tuple", parts };
    if (typeName === typeNames.bool)
      return { kind: "literal", literal: booleanLiteral(pattern.name === "HOL.True") };
    return {
      kind: "constructor",
      constructorId: representation.constructorOf(typeName, pattern.name),
      parts,
    };
  }

  private constrain(pattern: TypedPattern, subject: Expr): void {
    if (pattern.kind === "variable") return void this.bound.set(pattern.name, subject);
    const isZero = pattern.name === zeroName;
    this.conditions.push(predicate(isZero ? "lessOrEqual" : "greater", subject, numberLiteral(0)));
    if (!isZero) this.constrain(pattern.parts[0], operation("subtract", subject, numberLiteral(1)));
  }
}
