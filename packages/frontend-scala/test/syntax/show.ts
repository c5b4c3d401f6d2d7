import { parseScala } from "../../src/syntax/parse.js";

export const parse = (text) => parseScala({ path: "Test.scala", text });

/** The errors of a text, as `line:column message`. */
export function errorsOf(text) {
  return parse(text).diagnostics.map(
    ({ position, message }) => `${position.line}:${position.column} ${message}`,
  );
}

export function statementsOf(text) {
  const { unit, diagnostics } = parse(text);
  if (!unit) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return unit.statements;
}

/** A text's tree as one line of fully bracketed Scala. */
export const shapeOf = (text) => all(statementsOf(text), "; ");

const all = (nodes, separator = ", ") => nodes.map(show).join(separator);
const dotted = (path) => path.map(({ name }) => name).join(".");
const after = (prefix, node) => (node ? prefix + show(node) : "");
const inBrackets = (nodes) => (nodes.length > 0 ? `[${all(nodes)}]` : "");
const cases = (list) =>
  `{${list.map((c) => `case ${show(c.pattern)}${after(" if ", c.guard)} => ${show(c.body)}`).join(" ")}}`;
const argumentList = (list, using) =>
  `(${using ? "using " : ""}${list.map((a) => (a.name ? `${a.name.name} = ` : "") + show(a.value) + (a.spread ? "*" : "")).join(", ")})`;
const marks = ({ annotations = [], modifiers = [] }) =>
  [...annotations.map((a) => `@${show(a.type)}`), ...modifiers].map((mark) => `${mark} `).join("");
const parameter = (p) => marks(p) + p.name + after(": ", p.type) + after(" = ", p.default);
const signature = ({ typeParameters, parameterLists }) =>
  (typeParameters.length > 0 ? `[${typeParameters.map(({ name }) => name).join(", ")}]` : "") +
  parameterLists
    .map(
      ({ mode, parameters }) =>
        `(${mode === "plain" ? "" : `${mode} `}${parameters.map(parameter).join(", ")})`,
    )
    .join("");
const template = ({ parents, self, body }) =>
  parents
    .map((p) => ` <: ${show(p.type)}${p.argumentLists.map((l) => argumentList(l)).join("")}`)
    .join("") +
  (self || body.length > 0 ? ` {${self ? `${self.name} => ` : ""}${all(body, "; ")}}` : "");
const literal = ({ value }) =>
  value.type === "string" ? JSON.stringify(value.value) : String(value.value ?? value.type);

const printers = {
  package: (n) => `package ${dotted(n.path)} {${all(n.statements, "; ")}}`,
  import: (n) => `import ${dotted(n.path)}.{${all(n.selectors)}}`,
  named: (n) => n.name + (n.rename ? ` as ${n.rename}` : ""),
  wildcard: () => "*",
  givens: () => "given",
  classDefinition: (n) => `${marks(n)}${n.form} ${n.name}${signature(n)}${template(n.template)}`,
  functionDefinition: (n) =>
    `${marks(n)}def ${n.name}${signature(n)}${after(": ", n.resultType)}${after(" = ", n.body)}`,
  valueDefinition: (n) =>
    `${marks(n)}${n.mutable ? "var" : "val"} ${n.name}${after(": ", n.type)}${after(" = ", n.value)}`,
  patternDefinition: (n) => `val ${show(n.pattern)} = ${show(n.value)}`,
  typeDefinition: (n) => `type ${n.name}${after(" = ", n.alias)}`,
  givenDefinition: (n) =>
    `given ${n.name ?? ""}${signature(n)}: ${show(n.type)}${after(" = ", n.value)}`,
  extension: (n) => `extension ${signature(n)} {${all(n.methods, "; ")}}`,
  namedType: (n) => dotted(n.path),
  appliedType: (n) => show(n.constructor) + inBrackets(n.arguments),
  tupleType: (n) => `(${all(n.elements)})`,
  functionType: (n) => `<${all(n.parameters)} => ${show(n.result)}>`,
  byNameType: (n) => `=> ${show(n.type)}`,
  repeatedType: (n) => `${show(n.type)}*`,
  wildcardType: (n) => `_${after(" <: ", n.upperBound)}`,
  singletonType: (n) => `${dotted(n.path)}.type`,
  intersectionType: (n) => `(${show(n.left)} & ${show(n.right)})`,
  unsupported: (n) => `<${n.feature}>`,
  literal,
  interpolation: (n) => `${n.interpolator}${JSON.stringify(n.parts)}(${all(n.arguments)})`,
  identifier: (n) => n.name,
  select: (n) => `${show(n.qualifier)}.${n.name}`,
  apply: (n) => show(n.callee) + argumentList(n.arguments, n.using),
  typeApply: (n) => show(n.callee) + inBrackets(n.typeArguments),
  infix: (n) => `(${show(n.left)} ${n.operator} ${show(n.right)})`,
  prefix: (n) => `(${n.operator}${show(n.operand)})`,
  assign: (n) => `(${show(n.target)} := ${show(n.value)})`,
  tuple: (n) => `(${all(n.elements)})`,
  block: (n) => `{${all(n.statements, "; ")}}`,
  if: (n) => `(if ${show(n.condition)} then ${show(n.whenTrue)}${after(" else ", n.whenFalse)})`,
  match: (n) => `(${show(n.scrutinee)} match ${cases(n.cases)})`,
  lambda: (n) => `(${n.parameters.map(parameter).join(", ")} => ${show(n.body)})`,
  caseLambda: (n) => cases(n.cases),
  eta: (n) => `(${show(n.method)} _)`,
  ascription: (n) => `(${show(n.expression)}: ${show(n.type)})`,
  annotated: (n) => `(${show(n.expression)}: @${show(n.annotation.type)})`,
  new: (n) => `new${template(n.template)}`,
  while: (n) => `(while ${show(n.condition)} do ${show(n.body)})`,
  doWhile: (n) => `(do ${show(n.body)} while ${show(n.condition)})`,
  return: (n) => `(return${after(" ", n.value)})`,
  throw: (n) => `(throw ${show(n.value)})`,
  try: (n) =>
    `(try ${show(n.body)}${after(" catch ", n.handler)}${after(" finally ", n.finalizer)})`,
  wildcardPattern: () => "_",
  bindPattern: (n) =>
    n.pattern.kind === "wildcardPattern" ? `?${n.name}` : `?${n.name} @ ${show(n.pattern)}`,
  typedPattern: (n) => `(${show(n.pattern)}: ${show(n.type)})`,
  literalPattern: literal,
  stablePattern: (n) => show(n.reference),
  applyPattern: (n) => `${show(n.reference)}(${all(n.arguments)})`,
  tuplePattern: (n) => `(${all(n.elements)})`,
  alternativePattern: (n) => `(${all(n.alternatives, " | ")})`,
  restPattern: () => "_*",
};

function show(node) {
  return printers[node.kind]?.(node) ?? node.kind;
}
