import * as ir from "../../src/index.js";

export const position: ir.Position = { file: "Test.scala", line: 1, column: 1 };

export const int = (n: number | bigint) => ir.numberLiteral(n);

export function dataType(datatype: ir.DatatypeDefinition, ...types: ir.Type[]): ir.DataType {
  return { kind: "data", id: datatype.id, arguments: types };
}

/** `constructors` is given the datatype's own type, and maps names to fields. */
export function defineDatatype(
  name: string,
  typeParameters: ir.Id[],
  constructors: (self: ir.DataType) => Record<string, Record<string, ir.Type>>,
): ir.DatatypeDefinition {
  const id = ir.freshId(name);
  const self: ir.DataType = { kind: "data", id, arguments: typeParameters.map(ir.parameterType) };
  const common = { position, annotations: [] };
  return {
    ...common,
    id,
    qualifiedName: name,
    origin: "user",
    typeParameters,
    constructors: Object.entries(constructors(self)).map(([constructorName, fields]) => ({
      ...common,
      id: ir.freshId(constructorName),
      qualifiedName: constructorName,
      fields: Object.entries(fields).map(([field, type]) => ({ id: ir.freshId(field), type })),
    })),
  };
}

/** `parts` is given a way to call the function itself, and its parameters. */
export function defineFunction(
  name: string,
  parameterTypes: Record<string, ir.Type>,
  resultType: ir.Type,
  parts: (
    self: (...operands: ir.Expr[]) => ir.Expr,
    ...parameters: ir.Variable[]
  ) => Partial<ir.FunctionDefinition>,
): ir.FunctionDefinition {
  const parameters = Object.entries(parameterTypes).map(([n, type]) => ir.freshVariable(n, type));
  const typeParameters = new Set<ir.Id>();
  for (const type of [...Object.values(parameterTypes), resultType]) {
    ir.typeParametersOf(type, typeParameters);
  }
  const signature: ir.FunctionDefinition = {
    id: ir.freshId(name),
    qualifiedName: name,
    position,
    annotations: [],
    origin: "user",
    typeParameters: [...typeParameters],
    parameters,
    resultType,
  };
  const self = (...operands: ir.Expr[]) => ({ ...ir.ownCall(signature), arguments: operands });
  return { ...signature, ...parts(self, ...parameters) };
}

export function named(binder: ir.Variable): ir.Pattern {
  return { kind: "wildcard", binder };
}

const element = ir.freshId("T");

export const list = defineDatatype("List", [element], (self) => ({
  Nil: {},
  Cons: { head: ir.parameterType(element), tail: self },
}));

export const [nilId, consId] = list.constructors.map(({ id }) => id);

export function listOf(type: ir.Type, elements: ir.Expr[]): ir.Expr {
  const listType = dataType(list, type);
  return elements.reduceRight(
    (tail, head) => ir.construct(consId, listType, [head, tail]),
    ir.construct(nilId, listType, []),
  );
}

export function matchList(
  scrutinee: ir.Expr,
  whenEmpty: ir.Expr,
  otherwise: (head: ir.Variable, tail: ir.Variable) => ir.Expr,
): ir.Expr {
  const head = ir.freshVariable("head", (scrutinee.type as ir.DataType).arguments[0]);
  const tail = ir.freshVariable("tail", scrutinee.type);
  const cases: ir.Case[] = [
    { pattern: { kind: "constructor", constructorId: nilId, parts: [] }, body: whenEmpty },
    {
      pattern: { kind: "constructor", constructorId: consId, parts: [named(head), named(tail)] },
      body: otherwise(head, tail),
    },
  ];
  return { kind: "match", scrutinee, cases, type: whenEmpty.type };
}

export const length = defineFunction(
  "length",
  { xs: dataType(list, ir.parameterType(element)) },
  ir.integerType,
  (self, xs) => ({
    body: matchList(xs, int(0), (_, tail) => ir.operation("add", int(1), self(tail))),
  }),
);

export const shape = defineDatatype("Shape", [], (self) => ({
  Dot: {},
  Bar: { width: ir.int32Type, filled: ir.booleanType },
  Stack: { top: self, gap: ir.integerType, bottom: self },
}));
