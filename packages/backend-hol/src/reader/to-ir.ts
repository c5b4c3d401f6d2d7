import {
  and,
  call,
  type Case,
  construct,
  type DataType,
  type Definitions,
  type Expr,
  fieldTypes,
  freshVariable,
  type FunctionDefinition,
  implies,
  isExhaustive,
  numberLiteral,
  parameterType,
  predicate,
  substituteType,
  tuple,
  type Type,
  typeKey,
  typeParametersOf,
  typeSubstitution,
  type Variable,
  wildcard,
} from "@proofbridge/core";
import { builtinMeaning } from "./builtins.js";
import { Unreadable } from "./errors.js";
import {
  argumentsAs,
  type HolType,
  instantiated,
  type Instantiation,
  mapType,
  matchScheme,
  partsOfType,
  showHolType,
  typeNames,
  type TypeVariable,
  uncurried,
} from "./hol-type.js";
import { definitionOf, schemeOf, type TypedRule, type TypedTerm, zeroName } from "./infer.js";
import { applyAll, atLeastZero, Converter, curried, type Meaning, value } from "./meaning.js";
import { PatternTranslator } from "./patterns.js";
import type { Representation } from "./representation.js";
import type { Constant } from "./signature.js";

interface Context {
  readonly values: ReadonlyMap<string, Meaning>;
  readonly types: Instantiation;
}

const largestUnaryNumber = 1000n;
const mostSteps = 200_000;
const numberTypes = [typeNames.nat, typeNames.int, typeNames.real];

/** Translates HOL terms to the IR. A constant with equations becomes a function, or is inlined. */
export class Translator {
  readonly converter: Converter;
  private readonly instances = new Map<Constant, Map<string, FunctionDefinition | Error>>();
  private stepsLeft = 0;

  constructor(
    private readonly representation: Representation,
    private readonly definitions: Definitions,
  ) {
    this.converter = new Converter(representation);
  }

  closed(term: TypedTerm): Meaning {
    this.stepsLeft = mostSteps;
    return this.term(term, { values: new Map(), types: new Map() });
  }

  private term(term: TypedTerm, context: Context): Meaning {
    if (--this.stepsLeft < 0)
      throw new Unreadable("it grows too large when its definitions are unfolded");
    switch (term.kind) {
      case "variable":
        return context.values.get(term.name) as Meaning;
      case "number":
        return value(this.number(term.value, instantiated(term.type, context.types)));
      case "constant":
        return this.constant(term.constant, instantiated(term.type, context.types));
      case "application":
        return applyAll(this.term(term.head, context), [this.term(term.argument, context)]);
      case "lambda":
        return curried(1, (operand) => this.rules([term.rule], [operand], context));
      case "case":
        return this.rules(term.rules, [this.term(term.scrutinee, context)], context);
    }
  }

  private number(number: bigint, type: HolType): Expr {
    const target = this.representation.typeOf(type);
    if (["integer", "real", "bitvector"].includes(target.kind))
      return numberLiteral(number, target);
    if (!argumentsAs(typeNames.nat, type) || number > largestUnaryNumber) {
      throw new Unreadable(`the checker has no number ${number} of type ${showHolType(type)}`);
    }
    const id = this.representation.constructorOf(typeNames.nat, number > 0n ? "Nat.Suc" : zeroName);
    return construct(id, target as DataType, number > 0n ? [this.number(number - 1n, type)] : []);
  }

  /** The first rule that fits the operands; where none does, the value is unspecified. */
  private rules(
    rules: readonly TypedRule[],
    operands: readonly Meaning[],
    context: Context,
  ): Meaning {
    const { converter, representation } = this;
    const typeOf = (type: HolType): HolType => instantiated(type, context.types);
    const [first] = rules;
    const tested = operands.flatMap((_, i) =>
      rules.some((r) => r.patterns[i].kind !== "variable") ? [i] : [],
    );
    const bodyOf = ({ patterns, body }: TypedRule, bound: ReadonlyMap<string, Expr>): Meaning => {
      const values = new Map(context.values);
      for (const [name, expr] of bound) values.set(name, converter.meaningOf(expr));
      patterns.forEach(
        (pattern, index) =>
          pattern.kind === "variable" && values.set(pattern.name, operands[index]),
      );
      return this.term(body, { ...context, values });
    };
    if (tested.length === 0) return bodyOf(first, new Map());

    const subjects = tested.map((index) =>
      converter.at(operands[index], typeOf(first.patterns[index].type)),
    );
    const resultType = typeOf(first.body.type);
    const cases = rules.map((rule): Case => {
      const translator = new PatternTranslator(representation, typeOf);
      const parts = tested.map((index, column) =>
        translator.translate(rule.patterns[index], subjects[column]),
      );
      return {
        pattern: parts.length === 1 ? parts[0] : { kind: "tuple", parts },
        guard: translator.guard,
        body: converter.at(bodyOf(rule, translator.bound), resultType),
      };
    });
    if (!isExhaustive(cases, this.definitions)) {
      const dependsOn = [...context.values.values(), ...operands].flatMap((m) =>
        "expr" in m && m.expr ? [m.expr] : [],
      );
      cases.push({ pattern: wildcard, body: this.unspecified(resultType, dependsOn) });
    }
    return converter.meaningOf({
      kind: "match",
      scrutinee: tuple(subjects),
      cases,
      type: cases[0].body.type,
    });
  }

  /** A value of which nothing is known, but that it depends on these alone. */
  private unspecified(type: HolType, dependsOn: readonly Expr[]): Expr {
    const { additions, position, natIsInteger } = this.representation;
    const resultType = this.representation.typeOf(type);
    const used = new Set(
      [resultType, ...dependsOn.map((e) => e.type)].flatMap((t) => [...typeParametersOf(t)]),
    );
    const definition: FunctionDefinition = {
      ...additions.header("undefined", position),
      origin: "derived",
      typeParameters: [...used],
      parameters: dependsOn.map((operand) => freshVariable("x", operand.type)),
      resultType,
    };
    additions.functions.set(definition.id, definition);
    const result = call(definition, [...used].map(parameterType), dependsOn);
    return natIsInteger && argumentsAs(typeNames.nat, type) ? atLeastZero(result) : result;
  }

  private constant(general: Constant, type: HolType): Meaning {
    const { converter, representation } = this;
    const { name } = general;
    if (name === zeroName) return value(this.number(0n, type));
    if (name === "HOL.undefined") return converter.meaningOf(this.unspecified(type, []));
    const builtin = general.scope.isCatalogue && builtinMeaning(name, type, converter);
    if (builtin) return builtin;
    if (general.constructs) {
      const { parameters, result } = uncurried(type);
      const data = representation.typeOf(result) as DataType;
      const id = representation.constructorOf(general.constructs.name, name);
      const fields = fieldTypes(this.definitions, id, data);
      return curried(parameters.length, (...operands) =>
        value(
          construct(
            id,
            data,
            operands.map((operand, i) => converter.exprOf(operand, fields[i])),
          ),
        ),
      );
    }
    // Matching must not settle what inference left open.
    const closed = mapType(type, (part) =>
      part.kind === "unknown" ? { kind: "variable", name: "_" } : part,
    );
    const constant = general.specification
      ? general
      : general.instances.find((i) => matchScheme(schemeOf(i), closed));
    if (!constant)
      throw new Unreadable(`the catalogue has no ${name} of type ${showHolType(type)}`);
    const definition = definitionOf(constant);
    const types = matchScheme(definition.type, closed) ?? new Map<string, HolType>();
    const [{ patterns }] = definition.rules;
    if (definition.recursive || patterns.some(({ kind }) => kind !== "variable"))
      return this.callOf(constant, types);
    return curried(patterns.length, (...operands) =>
      this.rules(definition.rules, operands, { values: new Map(), types }),
    );
  }

  private callOf(constant: Constant, types: Instantiation): Meaning {
    const { converter, representation } = this;
    const variables = partsOfType(definitionOf(constant).type).filter(
      (part) => part.kind === "variable",
    );
    // A function stays generic, unless the meaning of overloaded constants may depend on the type.
    const isFixed = ({ name }: TypeVariable): boolean =>
      constant.scope.isCatalogue
        ? variables.some((variable) => variable.name === name && variable.sort)
        : numberTypes.some((number) => argumentsAs(number, types.get(name) as HolType));
    const fixed = new Map(
      variables.filter(isFixed).map(({ name }) => [name, types.get(name) as HolType]),
    );
    const generic = [...new Set(variables.map(({ name }) => name))].filter(
      (name) => !fixed.has(name),
    );
    const callee = this.functionFor(constant, fixed, generic);
    const typeArguments = generic.map((name) => representation.typeOf(types.get(name) as HolType));
    const substitution = typeSubstitution(callee.typeParameters, typeArguments);
    const expected = callee.parameters.map(({ type }) => substituteType(type, substitution));
    return curried(expected.length, (...operands) =>
      converter.meaningOf(
        call(
          callee,
          typeArguments,
          operands.map((o, i) => converter.exprOf(o, expected[i])),
        ),
      ),
    );
  }

  private functionFor(
    constant: Constant,
    fixed: Instantiation,
    generic: readonly string[],
  ): FunctionDefinition {
    const { representation, converter } = this;
    const known = this.instances.get(constant) ?? new Map<string, FunctionDefinition | Error>();
    this.instances.set(constant, known);
    const fixedTypes = [...fixed.values()].map((type) => representation.typeOf(type));
    const key = [...fixed]
      .map(([name, type], i) => name + showHolType(type) + typeKey(fixedTypes[i]))
      .join();
    const earlier = known.get(key);
    if (earlier instanceof Error) throw earlier;
    if (earlier) return earlier;
    if (fixedTypes.some((type) => typeParametersOf(type).size > 0)) {
      throw new Unreadable(
        `${constant.name} needs a type class, which a type parameter does not have`,
      );
    }

    const { type, rules } = definitionOf(constant);
    const { ids, types: renamed } = representation.parametersFor(generic);
    const types = new Map([...fixed, ...renamed]);
    const { parameters: parameterTypes, result } = uncurried(
      instantiated(type, types),
      rules[0].patterns.length,
    );
    const parameters = parameterTypes.map((parameterType, index) => {
      const [name = "x"] = rules.flatMap(({ patterns: { [index]: p } }) =>
        p.kind === "variable" && p.name !== "_" ? [p.name] : [],
      );
      return freshVariable(name, representation.typeOf(parameterType));
    });
    // It counts as the user's, so that its termination and its contract are proved.
    const signature: FunctionDefinition = {
      ...representation.additions.header(constant.name, representation.position),
      origin: "user",
      typeParameters: ids,
      parameters,
      resultType: representation.typeOf(result),
    };
    known.set(key, signature);
    representation.additions.functions.set(signature.id, signature);
    try {
      const operands = parameters.map((parameter) => converter.meaningOf(parameter));
      const body = converter.at(this.rules(rules, operands, { values: new Map(), types }), result);
      const postcondition = this.staysNatural(
        parameters,
        parameterTypes,
        result,
        signature.resultType,
      );
      representation.additions.functions.set(signature.id, { ...signature, body, postcondition });
    } catch (error) {
      known.set(key, error as Error);
      throw error;
    }
    return signature;
  }

  /** That a `nat` result is not negative, where the parameters show all that it depends on. */
  private staysNatural(
    parameters: readonly Variable[],
    types: readonly HolType[],
    result: HolType,
    resultType: Type,
  ): FunctionDefinition["postcondition"] {
    const isNat = (type: HolType): boolean => !!argumentsAs(typeNames.nat, type);
    const hidesNat = (type: HolType): boolean => !isNat(type) && partsOfType(type).some(isNat);
    const { natIsInteger, position } = this.representation;
    if (!natIsInteger || !isNat(result) || types.some(hidesNat)) return undefined;
    const isNatural = (number: Expr): Expr => predicate("greaterOrEqual", number, numberLiteral(0));
    const variable = freshVariable("result", resultType);
    const premise = and(parameters.filter((_, index) => isNat(types[index])).map(isNatural));
    return { result: variable, condition: implies(premise, isNatural(variable)), position };
  }
}
