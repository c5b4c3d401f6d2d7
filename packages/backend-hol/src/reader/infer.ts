import { Malformed, Unreadable } from "./errors.js";
import {
  applied,
  arrows,
  type HolType,
  instantiated,
  mapType,
  partsOfType,
  showHolType,
  typeNames,
  uncurried,
  unify,
  unknownsFor,
} from "./hol-type.js";
import { parseTerm, spine, type Term } from "./parse-term.js";
import type { Constant, Scope, Specification } from "./signature.js";

export type TypedTerm = { readonly type: HolType } & (
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "constant"; readonly constant: Constant }
  | { readonly kind: "number"; readonly value: bigint }
  | { readonly kind: "application"; readonly head: TypedTerm; readonly argument: TypedTerm }
  | { readonly kind: "lambda"; readonly rule: TypedRule }
  | { readonly kind: "case"; readonly scrutinee: TypedTerm; readonly rules: readonly TypedRule[] }
);

export type TypedPattern = { readonly type: HolType } & (
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "constructor"; readonly name: string; readonly parts: readonly TypedPattern[] }
);

/** An equation, a rule of a `case`, or a lambda. The first one that fits applies. */
export interface TypedRule {
  readonly patterns: readonly TypedPattern[];
  readonly body: TypedTerm;
}

export interface TypedDefinition {
  readonly type: HolType;
  readonly rules: readonly TypedRule[];
  readonly recursive: boolean;
}

type Bound = ReadonlyMap<string, HolType>;

export const zeroName = "Groups.zero_class.zero";
const builtinConstructors = ["Product_Type.Pair", "Product_Type.Unity", "HOL.True", "HOL.False"];

function unknown(): HolType {
  return { kind: "unknown" };
}

function expectType(found: HolType, expected: HolType): void {
  if (unify(found, expected)) return;
  throw new Malformed(`it has ${showHolType(found)} where ${showHolType(expected)} is needed`);
}

/** Hindley and Milner's inference. Overloaded constants get their meaning later, from their types. */
class Inference {
  readonly mentioned = new Set<string>();
  private readonly writtenVariables = new Map<string, HolType>();

  constructor(
    private readonly scope: Scope,
    /** The constants being defined, which have one type within their own equations. */
    private readonly defining: ReadonlyMap<Constant, HolType> = new Map(),
  ) {}

  term(term: Term, bound: Bound): TypedTerm {
    switch (term.kind) {
      case "number":
        return { ...term, type: unknown() };
      case "name": {
        const type = bound.get(term.name);
        if (type && term.name !== "_") return { kind: "variable", name: term.name, type };
        const constant = this.scope.constantNamed(term.name);
        this.mentioned.add(constant.name);
        return { kind: "constant", constant, type: this.typeOf(constant) };
      }
      case "application": {
        const [head, argument] = [this.term(term.head, bound), this.term(term.argument, bound)];
        const [parameter, type] = [unknown(), unknown()];
        if (!unify(head.type, arrows([parameter], type))) {
          throw new Malformed(
            `it applies a value of type ${showHolType(head.type)} to an argument`,
          );
        }
        expectType(argument.type, parameter);
        return { kind: "application", head, argument, type };
      }
      case "lambda": {
        const rule = this.rule([term.pattern], term.body, bound);
        return { kind: "lambda", rule, type: arrows([rule.patterns[0].type], rule.body.type) };
      }
      case "case": {
        const scrutinee = this.term(term.scrutinee, bound);
        const type = unknown();
        const rules = term.rules.map(({ pattern, body }) =>
          this.rule([pattern], body, bound, [scrutinee.type]),
        );
        for (const { body } of rules) expectType(body.type, type);
        return { kind: "case", scrutinee, rules, type };
      }
      case "constraint": {
        const typed = this.term(term.term, bound);
        expectType(typed.type, this.written(term.type));
        return typed;
      }
    }
  }

  rule(
    patterns: readonly Term[],
    body: Term,
    outer: Bound,
    matched: readonly HolType[] = [],
  ): TypedRule {
    const own = new Map<string, HolType>();
    const typed = patterns.map((pattern) => this.pattern(pattern, own));
    matched.forEach((type, index) => expectType(typed[index].type, type));
    return { patterns: typed, body: this.term(body, new Map([...outer, ...own])) };
  }

  private pattern(term: Term, bound: Map<string, HolType>): TypedPattern {
    if (term.kind === "constraint") {
      const typed = this.pattern(term.term, bound);
      expectType(typed.type, this.written(term.type));
      return typed;
    }
    if (term.kind === "number" && term.value === 0n) {
      return { kind: "constructor", name: zeroName, parts: [], type: applied(typeNames.nat) };
    }
    const [head, ...operands] = spine(term);
    const constant = head.kind === "name" ? this.scope.findConstant(head.name) : undefined;
    if (constant && (constant.constructs || builtinConstructors.includes(constant.name))) {
      const { parameters, result } = uncurried(this.typeOf(constant));
      if (parameters.length !== operands.length) {
        throw new Malformed(
          `the constructor ${constant.name} takes ${parameters.length} arguments`,
        );
      }
      const parts = operands.map((operand) => this.pattern(operand, bound));
      parts.forEach(({ type }, index) => expectType(type, parameters[index]));
      return { kind: "constructor", name: constant.name, parts, type: result };
    }
    if (
      term.kind !== "name" ||
      term.name.includes(".") ||
      (bound.has(term.name) && term.name !== "_")
    ) {
      throw new Unreadable("a pattern is not made of known constructors and distinct variables");
    }
    const type = unknown();
    bound.set(term.name, type);
    return { kind: "variable", name: term.name, type };
  }

  private typeOf(constant: Constant): HolType {
    const own = this.defining.get(constant);
    if (own) return own;
    const scheme = schemeOf(constant);
    return instantiated(scheme, unknownsFor(scheme));
  }

  /** A written type variable stands for one type throughout, which inference finds. */
  private written(type: HolType): HolType {
    return mapType(this.scope.resolve(type), (node) => {
      if (node.kind !== "variable") return node;
      if (!this.writtenVariables.has(node.name)) this.writtenVariables.set(node.name, unknown());
      return this.writtenVariables.get(node.name) as HolType;
    });
  }
}

export function schemeOf(constant: Constant): HolType {
  return constant.declaredType?.() ?? definitionOf(constant).type;
}

function sidesOf(equation: string): readonly [left: Term, right: Term] {
  const [head, left, right] = spine(parseTerm(equation));
  if (head.kind === "name" && ["HOL.eq", "HOL.iff"].includes(head.name) && right)
    return [left, right];
  throw new Unreadable(`"${equation.trim()}" is not a plain equation`);
}

function inferSpecification({
  constants,
  equations,
}: Specification): Map<Constant, TypedDefinition> {
  const [{ scope }] = constants;
  scope.requireReadable();
  const types = new Map(constants.map((c) => [c, c.declaredType?.() ?? unknown()]));
  const inference = new Inference(scope, types);
  const rules = new Map(constants.map((constant) => [constant, [] as TypedRule[]]));
  for (const equation of equations) {
    const [left, right] = sidesOf(equation);
    const [head, ...patterns] = spine(left);
    const name = head.kind === "name" && scope.findConstant(head.name)?.name;
    const subject = constants.find((constant) => constant.name === name);
    const earlier = subject && rules.get(subject);
    if (!earlier || earlier.some((other) => other.patterns.length !== patterns.length)) {
      throw new Unreadable(`"${equation.trim()}" does not fit the equations around it`);
    }
    const rule = inference.rule(patterns, right, new Map());
    expectType(
      arrows(
        rule.patterns.map(({ type }) => type),
        rule.body.type,
      ),
      types.get(subject) as HolType,
    );
    earlier.push(rule);
  }
  // What is still unknown in the constants' types is what they are polymorphic in.
  for (const [index, part] of [...types.values()].flatMap(partsOfType).entries()) {
    if (part.kind === "unknown") part.solution ??= { kind: "variable", name: `'t${index}` };
  }
  const recursive = constants.some(({ name }) => inference.mentioned.has(name));
  return new Map(
    [...types].map(([c, type]) => [c, { type, rules: rules.get(c) ?? [], recursive }]),
  );
}

const definitions = new WeakMap<Specification, Map<Constant, TypedDefinition>>();

export function definitionOf(constant: Constant): TypedDefinition {
  const { specification, name } = constant;
  if (!specification) throw new Unreadable(`the catalogue has no equations for ${name}`);
  try {
    if (!definitions.has(specification))
      definitions.set(specification, inferSpecification(specification));
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    throw new Malformed(`in the definition of ${name}, ${error.message}`);
  }
  const definition = definitions.get(specification)?.get(constant);
  if (!definition?.rules.length) throw new Unreadable(`no equation of ${name} could be read`);
  return definition;
}

export function inferTerm(term: Term, scope: Scope): TypedTerm {
  scope.requireReadable();
  return new Inference(scope).term(term, new Map());
}
