/** Rewrites enums, givens, extensions and context bounds into the definitions they stand for. */
import type { Position } from "@proofbridge/core";
import type { ExtensionClause } from "../symbols.js";
import { enumCaseModifier, enumModifier, givenModifier } from "./modifiers.js";
import { isSpelledAlike, spellingOf } from "./spelling.js";

import type * as Ast from "../../syntax/ast.js";

export type MethodSyntax = Ast.FunctionDefinition & {
  readonly extension?: ExtensionClause;
  /** The body of a given with parameters, of which scalac makes a class. */
  readonly structure?: Ast.Template;
};

type Binder = Ast.Pattern & { readonly kind: "bindPattern" };

/** A pattern that defines members, unlike one in a block, becomes a value for each variable. */
export function desugar(
  statements: readonly Ast.Statement[],
  areMembers: boolean,
  isScala2 = false,
): Ast.Statement[] {
  return withEnumsExpanded(statements).flatMap((statement): Ast.Statement | Ast.Statement[] => {
    switch (statement.kind) {
      case "classDefinition":
        return withEvidence(withForeignFields(statement));
      case "functionDefinition":
        return withEvidence(statement);
      case "givenDefinition":
        return expandGiven(statement);
      case "extension":
        return expandExtension(statement);
      case "patternDefinition": {
        const definition = isScala2 ? statement : withTypeInPattern(statement);
        return areMembers ? expandPatternMembers(definition) : definition;
      }
      default:
        return statement;
    }
  });
}

export function namedType(path: string, position: Position): Ast.TypeTree {
  return { kind: "namedType", path: path.split(".").map((name) => ({ name, position })), position };
}

/** The type of what `@extern` code holds or gives, where that lies outside the subset. */
export function foreignTypeTree(position: Position): Ast.TypeTree {
  return namedType("_root_.scala.runtime.Foreign", position);
}

/** Unique within its file, and no name that a user writes. */
function madeUpName(stem: string, { line, column }: Position): string {
  return `${stem}$${line}_${column}`;
}

export function classSyntax(
  name: string,
  position: Position,
  parts: Partial<Ast.ClassDefinition>,
): Ast.ClassDefinition {
  return {
    kind: "classDefinition",
    form: "class",
    name,
    position,
    modifiers: [],
    annotations: [],
    typeParameters: [],
    parameterLists: [],
    template: { parents: [], body: [] },
    ...parts,
  };
}

function withEvidence<T extends Ast.ClassDefinition | Ast.FunctionDefinition>(definition: T): T {
  const evidence = definition.typeParameters.flatMap(({ name, position, contextBounds }) =>
    contextBounds.map((bound): Ast.Parameter => ({
      name: madeUpName("evidence", bound.position),
      position: bound.position,
      modifiers: [],
      annotations: [],
      type: {
        kind: "appliedType",
        constructor: bound,
        arguments: [namedType(name, position)],
        position: bound.position,
      },
    })),
  );
  if (evidence.length === 0) return definition;
  const last = definition.parameterLists.at(-1);
  const merges = last !== undefined && last.mode !== "plain";
  const parameters = merges ? [...evidence, ...last.parameters] : evidence;
  const others = merges ? definition.parameterLists.slice(0, -1) : definition.parameterLists;
  return { ...definition, parameterLists: [...others, { mode: "using", parameters }] };
}

/** An `@extern @pure` field may have any type, of which nothing is known. */
function withForeignFields(definition: Ast.ClassDefinition): Ast.ClassDefinition {
  const isForeign = ({ annotations }: Ast.Parameter): boolean =>
    ["extern", "pure"].every((name) => annotations.some((a) => spellingOf(a) === name));
  const parameterLists = definition.parameterLists.map(({ mode, parameters }) => ({
    mode,
    parameters: parameters.map((field) =>
      isForeign(field) ? { ...field, type: foreignTypeTree(field.position) } : field,
    ),
  }));
  return { ...definition, parameterLists };
}

function expandGiven(given: Ast.GivenDefinition): Ast.Statement {
  const { position, annotations, typeParameters, parameterLists, type, value, doc } = given;
  const name = given.name ?? `given_${givenName(type)}`;
  const modifiers = [...given.modifiers, "implicit" as const, givenModifier as Ast.Modifier];
  const common = {
    name,
    position,
    annotations,
    modifiers,
    accessQualifier: given.accessQualifier,
    doc,
  };
  const template = given.isStructural && value?.kind === "new" ? value.template : undefined;
  if (typeParameters.length + parameterLists.length > 0 || modifiers.includes("inline")) {
    const signature = { typeParameters, parameterLists, resultType: type, structure: template };
    return withEvidence({ kind: "functionDefinition", ...common, ...signature, body: value });
  }
  if (template) return classSyntax(name, position, { ...common, form: "object", template });
  const parents = value?.kind === "new" && value.anonymous ? value.template.parents : [];
  const isOfOwnType = parents.length === 1 && isSpelledAlike(parents[0].type, type);
  if (value?.kind === "new" && isOfOwnType) {
    modifiers.push("lazy");
    return classSyntax(name, position, { ...common, form: "object", template: value.template });
  }
  return { kind: "valueDefinition", ...common, mutable: false, type, value };
}

/** scalac names an anonymous given by the head of its type, and the heads of that one's arguments. */
function givenName(type: Ast.TypeTree, isOutermost = true): string {
  const heads = (parts: readonly Ast.TypeTree[]): string =>
    parts.map((part) => givenName(part, false)).join("_");
  switch (type.kind) {
    case "namedType":
      return type.path[type.path.length - 1].name;
    case "appliedType":
      return heads(isOutermost ? [type.constructor, ...type.arguments] : [type.constructor]);
    case "tupleType":
      return heads(type.elements);
    case "functionType":
      if (type.parameters.length === 0) return givenName(type.result, isOutermost);
      return isOutermost ? `${heads(type.parameters)}_to_${heads([type.result])}` : "Function";
    case "annotatedType":
      return givenName(type.type, isOutermost);
    case "singletonType":
      return `${type.path[type.path.length - 1].name}_type`;
    default:
      return type.kind;
  }
}

function nameParts(type: Ast.TypeTree): string[] {
  if (type.kind === "namedType") return type.path.slice(-1).map(({ name }) => name);
  if (type.kind === "appliedType") return [type.constructor, ...type.arguments].flatMap(nameParts);
  return type.kind === "tupleType" ? type.elements.flatMap(nameParts) : [type.kind];
}

function expandExtension(clause: Ast.Extension): MethodSyntax[] {
  const receiver = clause.parameterLists.findIndex(({ mode }) => mode === "plain");
  const extension: ExtensionClause = {
    receiverName: clause.parameterLists[receiver]?.parameters[0]?.name ?? "",
    typeParameterCount: clause.typeParameters.length,
  };
  return clause.methods.map((method) => {
    const parameterLists = [...clause.parameterLists, ...method.parameterLists];
    const operand = clause.parameterLists.length;
    // `a :: b` selects on `b`, yet such an extension is written with `a` first.
    if (method.name.endsWith(":") && parameterLists[operand]?.mode === "plain") {
      parameterLists[operand] = clause.parameterLists[receiver];
      parameterLists[receiver] = method.parameterLists[0];
    }
    const typeParameters = [...clause.typeParameters, ...method.typeParameters];
    return withEvidence({ ...method, typeParameters, parameterLists, extension });
  });
}

function isClass(statement: Ast.Statement, form: string): statement is Ast.ClassDefinition {
  return statement.kind === "classDefinition" && statement.form === form;
}

/** An enum is a sealed class, and its cases join its companion, which is made if there is none. */
function withEnumsExpanded(statements: readonly Ast.Statement[]): readonly Ast.Statement[] {
  const enums = new Map(statements.filter((s) => isClass(s, "enum")).map((e) => [e.name, e]));
  if (enums.size === 0) return statements;
  const objects = new Set(statements.filter((s) => isClass(s, "object")).map(({ name }) => name));
  const withCases = (companion: Ast.ClassDefinition): Ast.ClassDefinition => {
    const enumeration = enums.get(companion.name);
    if (!enumeration) return companion;
    const cases = enumCases(enumeration).map((member) => expandEnumCase(member, enumeration));
    const body = [...cases, ...companion.template.body];
    return { ...companion, template: { ...companion.template, body } };
  };
  return statements.flatMap((statement): Ast.Statement | Ast.Statement[] => {
    if (statement.kind !== "classDefinition") return statement;
    if (statement.form === "object") return withCases(statement);
    if (statement.form !== "enum") return statement;
    const { name, position } = statement;
    if (objects.has(name)) return enumClass(statement);
    return [enumClass(statement), withCases(classSyntax(name, position, { form: "object" }))];
  });
}

function enumCases(enumeration: Ast.ClassDefinition): Ast.ClassDefinition[] {
  return enumeration.template.body.filter((member) => isClass(member, "enumCase"));
}

function enumClass(enumeration: Ast.ClassDefinition): Ast.ClassDefinition {
  const { position, template } = enumeration;
  const importCases: Ast.Import = {
    kind: "import",
    path: [enumeration],
    selectors: enumCases(enumeration).map(({ name }) => ({ kind: "named", name, position })),
    isExport: false,
    position,
  };
  const body = [importCases, ...template.body.filter((member) => !isClass(member, "enumCase"))];
  const modifiers = [
    ...enumeration.modifiers,
    "sealed",
    "abstract",
    enumModifier,
  ] as Ast.Modifier[];
  return { ...enumeration, form: "class", modifiers, template: { ...template, body } };
}

function expandEnumCase(
  member: Ast.ClassDefinition,
  enumeration: Ast.ClassDefinition,
): Ast.ClassDefinition {
  const { position, template } = member;
  const isSingleton = member.parameterLists.length === 0 && member.typeParameters.length === 0;
  const hasParents = template.parents.length > 0;
  const written = [
    ...template.parents.map(({ type }) => type),
    ...member.parameterLists.flatMap(({ parameters }) => parameters.map(({ type }) => type)),
  ].flatMap(nameParts);
  const inherits =
    !isSingleton &&
    member.typeParameters.length === 0 &&
    (!hasParents || enumeration.typeParameters.some(({ name }) => written.includes(name)));
  const args = enumeration.typeParameters.map(({ name, variance }) =>
    namedType(!isSingleton ? name : variance === "contravariant" ? "Any" : "Nothing", position),
  );
  const constructor = namedType(enumeration.name, position);
  const type: Ast.TypeTree =
    args.length === 0
      ? constructor
      : { kind: "appliedType", constructor, arguments: args, position };
  return {
    ...member,
    form: isSingleton ? "object" : "class",
    modifiers: [...member.modifiers, "case", enumCaseModifier as Ast.Modifier],
    typeParameters: inherits ? enumeration.typeParameters : member.typeParameters,
    template: hasParents
      ? template
      : { ...template, parents: [{ type, argumentLists: [], position }] },
  };
}

function expandPatternMembers(definition: Ast.PatternDefinition): Ast.ValueDefinition[] {
  const { pattern, position, type, value, ...common } = definition;
  const scrutinee: Ast.Expression = type
    ? { kind: "ascription", expression: value, type, position }
    : value;
  const variables = variablesOf(pattern);
  // With no variable there is still a match to be checked.
  const bodies: [string, Ast.Expression][] =
    variables.length === 0
      ? [[madeUpName("pattern", position), { kind: "block", statements: [], position }]]
      : variables.map(({ name }) => [name, { kind: "identifier", name, position }]);
  return bodies.map(([name, body]) => {
    const cases = [{ pattern, body, position }];
    return {
      ...common,
      kind: "valueDefinition",
      name,
      position,
      type: writtenTypeOf(name, pattern),
      value: { kind: "match", scrutinee, cases, position, keywordPosition: position },
    };
  });
}

/** The type that is written for the variable, or for its place in a tuple. */
function writtenTypeOf(
  name: string,
  pattern: Ast.Pattern,
  around?: Ast.TypeTree,
): Ast.TypeTree | undefined {
  const variable = variablesOf(pattern).find((binder) => binder.name === name);
  if (variable?.pattern.kind === "typedPattern") return variable.pattern.type;
  if (variable === pattern) return around;
  if (pattern.kind === "typedPattern") return writtenTypeOf(name, pattern.pattern, pattern.type);
  if (!variable || pattern.kind !== "tuplePattern" || around?.kind !== "tupleType")
    return undefined;
  const index = pattern.elements.findIndex((part) => variablesOf(part).includes(variable));
  return writtenTypeOf(name, pattern.elements[index], around.elements[index]);
}

/** In `val (a, b): T = e`, Scala 3 tests the value against `T`, and expects nothing of `e`. */
function withTypeInPattern(definition: Ast.PatternDefinition): Ast.PatternDefinition {
  const { pattern, type } = definition;
  if (!type || pattern.kind === "wildcardPattern") return definition;
  const typed: Ast.Pattern = { kind: "typedPattern", pattern, type, position: pattern.position };
  return { ...definition, pattern: typed, type: undefined };
}

export function variablesOf(pattern: Ast.Pattern): Binder[] {
  if (pattern.kind === "bindPattern") return [pattern, ...variablesOf(pattern.pattern)];
  if (pattern.kind === "typedPattern") return variablesOf(pattern.pattern);
  if (pattern.kind === "tuplePattern") return pattern.elements.flatMap(variablesOf);
  return pattern.kind === "applyPattern" ? pattern.arguments.flatMap(variablesOf) : [];
}
