import type * as Ast from "../../syntax/ast.js";
import { isExpression } from "../../syntax/statements.js";
import { checkDefinition } from "../checks/definitions.js";
import { minimize } from "../inference/definitions.js";
import { resolveAnnotations } from "../names/annotations.js";
import { desugar, variablesOf } from "../names/desugar.js";
import { enterDefinition, enterTerm } from "../names/enter.js";
import { Lazy } from "../names/lazy.js";
import { checkImport } from "../names/missing.js";
import { givenModifier } from "../names/modifiers.js";
import {
  changed,
  type ImportLink,
  isScala2,
  type Scope,
  type TableScope,
  withImport,
  withTable,
} from "../names/scope.js";
import type { TermSymbol } from "../names/table.js";
import { resolveType } from "../names/type-trees.js";
import type { ClassSymbol, LocalSymbol, MethodSymbol } from "../symbols.js";
import type { Statement, Tree } from "../tree.js";
import { errorType, nothingType, type ScalaType } from "../types.js";
import { block, localSymbol, unitLiteral } from "./build.js";
import { constantOf } from "./constants.js";
import { check, infer, inferResult } from "./expressions.js";
import { type PatternContext, typePattern } from "./patterns.js";
import { unbraced } from "./use.js";

type Unfinished = { -readonly [Key in keyof LocalSymbol]: LocalSymbol[Key] };

export function typeBlock(
  syntax: Ast.Expression & { kind: "block" },
  outer: Scope,
  expected?: ScalaType,
): Tree {
  const only = unbraced(syntax);
  if (only !== syntax) return infer(only, outer, expected);
  const written = desugar(syntax.statements, false, isScala2(outer));
  const last = written.at(-1);
  const value = last && isExpression(last) ? last : undefined;

  // Every name is entered before anything is typed, as a method may be called ahead of itself.
  let scope: TableScope = withTable(outer);
  const valuesThrough = (scope.frame.valuesThrough = new Map<TermSymbol, number>());
  const pending = (value ? written.slice(0, -1) : written).map((statement) => {
    if (statement.kind === "import") scope = withImport(scope, statement);
    const here = scope;
    if (
      statement.kind === "patternDefinition" ||
      (statement.kind === "valueDefinition" && formOf(statement) !== "lazy")
    ) {
      scope = changed(scope, { valuesBefore: scope.valuesBefore + 1 });
    }
    const { valuesBefore } = scope;
    return enterStatement(statement, here, (symbol) => valuesThrough.set(symbol, valuesBefore));
  });
  const statements = pending.flatMap((typeStatement) => typeStatement());
  const result = value ? inferResult(value, scope, expected) : unitLiteral(syntax.position, scope);
  return block(statements, result, syntax.position);
}

/** Enters the statement's names, and gives the step that types it. */
function enterStatement(
  syntax: Ast.Statement,
  scope: TableScope,
  record: (symbol: TermSymbol) => void,
): () => Statement | Statement[] {
  const { session } = scope;
  if (isExpression(syntax)) return () => infer(syntax, scope, session.builtins.type("Unit"));
  if (syntax.kind === "valueDefinition") return enterValue(syntax, scope, record);
  if (syntax.kind === "patternDefinition") return enterDestructuring(syntax, scope, record);
  if (syntax.kind === "import") return () => (checkImport(scope.imports as ImportLink), []);
  const symbol = enterDefinition(syntax, scope.frame, scope);
  if (!symbol) return () => session.error(syntax.position, "a package cannot be opened here");
  if (symbol.kind === "alias") return () => (void symbol.target, []);
  record(symbol);
  return () => defineLocally(symbol, scope);
}

export function defineLocally(symbol: ClassSymbol | MethodSymbol, scope: Scope): Statement[] {
  checkDefinition(symbol, scope.session);
  const defaults = symbol.parameterLists.flatMap((list) =>
    list.parameters.flatMap((p) => p.default ?? []),
  );
  return [...defaults, symbol].map((defined) =>
    defined.kind === "class"
      ? { kind: "defineClass", symbol: defined }
      : { kind: "defineMethod", symbol: defined },
  );
}

function enterValue(
  syntax: Ast.ValueDefinition,
  scope: TableScope,
  record: (symbol: TermSymbol) => void,
): () => Statement {
  const { name, position, modifiers } = syntax;
  const { session } = scope;
  const form = formOf(syntax);
  const symbol: Unfinished = localSymbol(name, nothingType, position, form);
  enterTerm(symbol, scope.frame, scope, modifiers.includes("implicit"));
  const written = syntax.type;
  const declared =
    written &&
    new Lazy(
      session,
      () => resolveType(written, scope),
      () => errorType,
    );
  if (declared) Object.defineProperty(symbol, "type", { get: () => declared.value });
  // A lazy value is in scope in its whole block, but without a type it cannot be used ahead.
  const through = scope.frame.valuesThrough;
  if (form === "lazy" && !declared) through?.set(symbol, Infinity);
  else record(symbol);
  return () => {
    symbol.annotations = resolveAnnotations(syntax.annotations, scope);
    const { value, type } = typeInitialValue(syntax, declared?.value, scope);
    if (!declared) symbol.type = type;
    if (modifiers.includes("inline")) symbol.constant = constantOf(value);
    if (form === "lazy") record(symbol);
    return { kind: "define", symbol, value };
  };
}

function enterDestructuring(
  syntax: Ast.PatternDefinition,
  scope: TableScope,
  record: (symbol: TermSymbol) => void,
): () => Statement {
  const form = formOf(syntax);
  const variables = variablesOf(syntax.pattern).map(({ name, position }): Unfinished => {
    const symbol = localSymbol(name, errorType, position, form);
    enterTerm(symbol, scope.frame, scope, syntax.modifiers.includes("implicit"));
    record(symbol);
    return symbol;
  });
  const bind: PatternContext["bind"] = ({ name, position }, type) => {
    const symbol = variables.find((variable) => variable.name === name);
    return symbol ? Object.assign(symbol, { type }) : localSymbol(name, type, position, form);
  };
  return () => {
    if (form === "lazy") scope.session.refuse(syntax.position, "lazy patterns");
    const declared = syntax.type && resolveType(syntax.type, scope);
    const { value, type } = typeInitialValue(syntax, declared, scope);
    const pattern = typePattern(syntax.pattern, type, { scope, bind, defines: true });
    return { kind: "destructure", pattern, value };
  };
}

function typeInitialValue(
  syntax: Ast.ValueDefinition | Ast.PatternDefinition,
  declared: ScalaType | undefined,
  outer: Scope,
): { value: Tree; type: ScalaType } {
  const { session } = outer;
  const scope = withTable(outer);
  scope.frame.ownsItsCode = true;
  if (!syntax.value) {
    const value = session.error(syntax.position, "a local definition needs a value");
    return { value, type: declared ?? value.type };
  }
  if (declared) return { value: check(syntax.value, declared, scope), type: declared };
  const value = infer(syntax.value, scope);
  minimize(value.type, session.solver);
  return { value, type: session.solver.solve(value.type) };
}

function formOf({
  mutable,
  modifiers,
}: Ast.ValueDefinition | Ast.PatternDefinition): LocalSymbol["form"] {
  if (mutable) return "var";
  return modifiers.some((m: string) => m === "lazy" || m === givenModifier) ? "lazy" : "val";
}
