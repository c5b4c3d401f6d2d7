/** Works out every part of a definition, and checks the rules that no expression's typing does. */
import { DeclaredClass } from "../names/declared-class.js";
import { haveSameParameters } from "../names/members.js";
import { checkImport } from "../names/missing.js";
import type { Session } from "../session.js";
import { type ClassSymbol, isIgnored, isInstanceMember, type MethodSymbol } from "../symbols.js";
import { checkImplementations, checkOverrides } from "./inheritance.js";
import { checkSyntheticOverrides } from "./synthetic-overrides.js";
import { checkVariance } from "./variance.js";

/** How the JVM spells operators, other characters and default arguments in a name. */
const encodedPart =
  /\$(plus|minus|times|div|percent|eq|less|greater|bang|amp|bar|up|tilde|hash|qmark|at|colon|bslash|u[0-9A-F]{4}|default\$)/;

export function checkDefinition(symbol: ClassSymbol | MethodSymbol, session: Session): void {
  const isWritten = symbol.origin === "user" && !(symbol.kind === "method" && symbol.synthetic);
  if (isWritten && encodedPart.test(symbol.name))
    session.refuse(symbol.position, "names that the JVM gives to other members", "drop the `$`");
  if (isIgnored(symbol)) return;
  for (const { lowerBound, upperBound, name, position } of symbol.typeParameters) {
    if (!session.solver.conforms(lowerBound, upperBound)) {
      session.error(position, `no type lies within the bounds of ${name}`);
    }
  }
  if (symbol.kind === "method") checkMethod(symbol, session);
  else if (symbol instanceof DeclaredClass) checkClass(symbol, session);
  if (symbol.intrinsic !== undefined) return;
  for (const { parameters } of symbol.parameterLists) {
    for (const parameter of parameters) void parameter.default?.body;
  }
}

function checkMethod(method: MethodSymbol, session: Session): void {
  const { name, position, owner, form } = method;
  if (name === "this") return void session.refuse(position, "secondary constructors");
  if (form === "var" || method.modifiers.has("var")) {
    session.refuse(position, isInstanceMember(method) ? "mutable fields" : "global variables");
  }

  if (method.isAbstract && !isInstanceMember(method))
    session.error(position, `${name} needs a body`);
  if (owner.kind === "class") {
    if (
      ["equals", "==", "!=", "canEqual"].includes(name) &&
      method.parameters.length === 1 &&
      !method.extension
    ) {
      session.refuse(position, `definitions of ${name}`, "== is always structural");
    }
    checkOverrides(method, session);
  }
  void method.body;
  void method.resultType;
}

function checkClass(symbol: DeclaredClass, session: Session): void {
  const { position, body } = symbol;
  if (symbol.form !== "object" && symbol.modifiers.has("inline")) {
    session.refuse(position, "inline traits and classes");
  }
  if (isInstanceMember(symbol)) {
    session.refuse(position, "classes and objects that are members of a class");
  }
  const isOpen = symbol.modifiers.has("abstract") && !symbol.modifiers.has("sealed");
  if (symbol.fields.length > 0 && (symbol.form === "trait" || isOpen)) {
    session.refuse(
      position,
      "parameters of traits and of unsealed abstract classes",
      "declare a def or a val",
    );
  }
  for (const parameter of symbol.parameterLists.flatMap(({ parameters }) => parameters)) {
    if (parameter.form === "byName" && symbol.origin === "user") {
      session.refuse(parameter.position, "by-name parameters of classes");
    }
  }
  body.imports.forEach(checkImport);
  for (const alias of body.aliases) void alias.target;
  checkOverloads(body.members, session);
  for (const member of [...body.fields, ...body.members]) checkDefinition(member, session);
  if (symbol.intrinsic !== undefined) return;
  void symbol.parentArguments;
  void symbol.initializers;
  checkImplementations(symbol, session);
  checkSyntheticOverrides(symbol, session);
  checkVariance(symbol, session);
}

export function checkOverloads(
  members: readonly (ClassSymbol | MethodSymbol)[],
  session: Session,
): void {
  const earlier = new Map<string, MethodSymbol[]>();
  for (const method of members) {
    if (method.kind !== "method" || isIgnored(method)) continue;
    const others = earlier.get(method.name) ?? [];
    const isTwin = (other: MethodSymbol): boolean =>
      other.owner === method.owner && haveSameParameters(other, method);
    if (others.some(isTwin)) session.error(method.position, `${method.name} is already defined`);
    earlier.set(method.name, [...others, method]);
  }
}
