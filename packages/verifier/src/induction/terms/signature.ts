import {
  booleanType,
  type Definitions,
  falseLiteral,
  fieldTypes,
  type Id,
  type Literal,
  numberLiteral,
  type Operator,
  trueLiteral,
  type Type,
  typeKey,
} from "@proofbridge/core";
import {
  type Constructor,
  type FunctionHead,
  type Head,
  isVariable,
  largestTree,
  make,
  mapArguments,
  type Meaning,
  newHead,
  replace,
  subterms,
  type Term,
  variablesOf,
  zip,
} from "./term.js";

/** The heads and types of one proof attempt, and builders that fold Boolean constants. */
export class Signature {
  private readonly types = new Map<string, Type>();
  /** A type's heads, by a key that tells them apart. */
  private readonly heads = new Map<Type, Map<string, Head>>();
  private readonly constructors = new Map<Type, readonly Constructor[]>();
  readonly true: Term;
  readonly false: Term;

  constructor(readonly definitions: Definitions) {
    this.type(booleanType);
    this.true = this.literal(trueLiteral);
    this.false = this.literal(falseLiteral);
  }

  /** The one object that stands for this type in terms. */
  type(type: Type): Type {
    if (this.heads.has(type)) return type;
    const key = typeKey(type);
    const known = this.types.get(key);
    if (known) return known;
    this.types.set(key, type);
    this.heads.set(type, new Map());
    return type;
  }

  private head<M extends Meaning>(key: string, type: Type, meaning: M): Head<M["kind"]> {
    const shared = this.type(type);
    const table = this.heads.get(shared)!;
    let head = table.get(key);
    if (!head) table.set(key, (head = newHead<Meaning>(meaning, shared)));
    return head as Head<M["kind"]>;
  }

  freshVariable(name: string, type: Type): Term {
    return make(newHead({ kind: "variable", name }, this.type(type)));
  }

  /** The same variable each time that it is asked for. */
  standardVariable(index: number, type: Type): Term {
    const name = standardName(index, type);
    return make(this.head(`variable ${index}`, type, { kind: "variable", name }));
  }

  /** Standard variables of these types, numbered from 0 within each type. */
  standardVariables(types: readonly Type[]): Term[] {
    const counts = new Map<Type, number>();
    return types.map((type) => {
      const index = counts.get(type) ?? 0;
      counts.set(type, index + 1);
      return this.standardVariable(index, type);
    });
  }

  /** The term's head applied to distinct standard variables. */
  generalForm({ head, args }: Term): Term {
    return make(head, this.standardVariables(args.map(({ type }) => type)));
  }

  /** One term for all that differ only in names and in the sides of equations, and the way back. */
  standardize(given: Term): { readonly standard: Term; readonly back: Map<Term, Term> } {
    const term = given.size > largestOriented ? given : orient(given);
    const variables = variablesOf(term);
    const standard = this.standardVariables(variables.map(({ type }) => type));
    return { standard: replace(term, zip(variables, standard)), back: zip(standard, variables) };
  }

  literal(literal: Literal): Term {
    return make(this.head(`literal ${literal.value}`, literal.type, { kind: "literal", literal }));
  }

  number(value: bigint, type?: Type): Term {
    return this.literal(numberLiteral(value, type));
  }

  boolean(value: boolean): Term {
    return value ? this.true : this.false;
  }

  /** Those of a datatype or a tuple; other types have none. */
  constructorsOf(type: Type): readonly Constructor[] {
    const shared = this.type(type);
    let found = this.constructors.get(shared);
    if (!found) {
      const create = (types: readonly Type[], constructorId?: Id): Constructor => {
        const fields = types.map((field) => this.type(field));
        return newHead({ kind: "constructor", constructorId, fields }, shared);
      };
      if (shared.kind === "data") {
        const { constructors } = this.definitions.datatypeOf(shared.id);
        found = constructors.map(({ id }) => create(fieldTypes(this.definitions, id, shared), id));
      } else found = shared.kind === "tuple" ? [create(shared.elements)] : [];
      this.constructors.set(shared, found);
    }
    return found;
  }

  select(of: Constructor, index: number, target: Term): Term {
    if (target.head === of) return target.args[index];
    const key = `select ${of.id} ${index}`;
    return make(this.head(key, of.fields[index], { kind: "select", of, index }), [target]);
  }

  is(of: Constructor, target: Term): Term {
    return make(this.head(`is ${of.id}`, booleanType, { kind: "is", of }), [target]);
  }

  function(callee: Id, typeArguments: readonly Type[], result: Type): FunctionHead {
    const key = `function ${callee} ${typeArguments.map(typeKey).join()}`;
    return this.head(key, result, { kind: "function", callee, typeArguments });
  }

  operator(operator: Operator, args: readonly Term[], type: Type): Term {
    return make(this.head(operator, type, { kind: "operator", operator }), args);
  }

  apply(target: Term, args: readonly Term[]): Term {
    if (target.type.kind !== "function") throw new Error("an application needs a function");
    return make(this.head("apply", target.type.result, { kind: "apply" }), [target, ...args]);
  }

  /** Captures the largest parts that ignore the parameters, so that like lambdas share a head. */
  closure(parameters: readonly Term[], body: Term): Term {
    const dependent = new Set(parameters);
    for (const part of subterms([body])) {
      if (part.args.some((argument) => dependent.has(argument))) dependent.add(part);
    }
    const values = new Set<Term>();
    const visited = new Set([this.true, this.false]);
    const collect = (part: Term): Term => {
      if (visited.has(part)) return part;
      visited.add(part);
      if (dependent.has(part)) return mapArguments(part, collect);
      values.add(part);
      return part;
    };
    collect(body);
    const abstracted = [...parameters, ...values];
    const standard = this.standardVariables(abstracted.map(({ type }) => type));
    const meaning = {
      kind: "closure",
      parameters: standard.slice(0, parameters.length),
      captured: standard.slice(parameters.length),
      body: replace(body, zip(abstracted, standard)),
    } as const;
    const types = parameters.map(({ type }) => type);
    const type: Type = { kind: "function", parameters: types, result: body.type };
    return make(this.head(`closure ${meaning.body.id}`, type, meaning), [...values]);
  }

  forall(variables: readonly Term[], body: Term): Term {
    const head = this.head("forall", booleanType, { kind: "forall" });
    return make(head, [this.closure(variables, body)]);
  }

  not(term: Term): Term {
    if (term.head.kind === "literal") return this.boolean(term === this.false);
    if (term.head.kind === "not") return term.args[0];
    return make(this.head("not", booleanType, { kind: "not" }), [term]);
  }

  equals(left: Term, right: Term): Term {
    if (left === right) return this.true;
    return make(this.head("equals", booleanType, { kind: "equals" }), [left, right]);
  }

  if(condition: Term, whenTrue: Term, whenFalse: Term): Term {
    if (condition === this.true || whenTrue === whenFalse) return whenTrue;
    if (condition === this.false) return whenFalse;
    if (condition.head.kind === "not") return this.if(condition.args[0], whenFalse, whenTrue);
    if (whenTrue === this.true && whenFalse === this.false) return condition;
    if (whenTrue === this.false && whenFalse === this.true) return this.not(condition);
    return make(this.head("if", whenTrue.type, { kind: "if" }), [condition, whenTrue, whenFalse]);
  }

  and(terms: readonly Term[]): Term {
    return terms.reduceRight((rest, term) => this.if(term, rest, this.false), this.true);
  }

  or(terms: readonly Term[]): Term {
    return terms.reduceRight((rest, term) => this.if(term, this.true, rest), this.false);
  }

  implies(premise: Term, conclusion: Term): Term {
    return this.if(premise, conclusion, this.true);
  }

  /** That the facts do not all hold, as an implication that ends in the opposite of the last. */
  denial(facts: readonly Term[]): Term {
    return facts.reduceRight((rest, fact) => this.implies(fact, rest), this.false);
  }

  /** Facts that together say that the term has this value. */
  conjuncts(term: Term, holds = true): Term[] {
    if (term.head.kind === "not") return this.conjuncts(term.args[0], !holds);
    if (term === this.boolean(holds)) return [];
    if (term.head.kind === "if" && term.size <= largestTree) {
      const [condition, whenTrue, whenFalse] = term.args;
      const opposite = this.boolean(!holds);
      if (whenFalse === opposite) {
        return [...this.conjuncts(condition), ...this.conjuncts(whenTrue, holds)];
      }
      if (whenTrue === opposite) {
        return [...this.conjuncts(condition, false), ...this.conjuncts(whenFalse, holds)];
      }
    }
    return [holds ? term : this.not(term)];
  }
}

const largestOriented = 500;

/** Puts the larger side of each equation first. */
function orient(term: Term): Term {
  const { head, args } = mapArguments(term, orient);
  const isBackwards = head.kind === "equals" && compareShapes(args[0], args[1]) < 0;
  return make(head, isBackwards ? args.toReversed() : args);
}

/** An order in which all variables are alike. */
function compareShapes(left: Term, right: Term): number {
  if (isVariable(left) || isVariable(right))
    return Number(isVariable(right)) - Number(isVariable(left));
  let lead =
    left.size - right.size || left.head.id - right.head.id || left.args.length - right.args.length;
  for (let place = 0; lead === 0 && place < left.args.length; place++) {
    lead = compareShapes(left.args[place], right.args[place]);
  }
  return lead;
}

function standardName(index: number, type: Type): string {
  const letters = type.kind === "function" ? "fgh" : type.kind === "data" ? "xyzuvw" : "abcde";
  return letters[index % letters.length];
}
