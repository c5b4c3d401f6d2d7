import * as ir from "@proofbridge/core";
import { compileLibrary } from "@proofbridge/frontend-scala";
import { afterAll, expect, it } from "vitest";
import { startSolvers } from "../../src/index.js";
import { checkMappings, suggestMappings } from "../../src/mappings/index.js";

const solvers = startSolvers();
afterAll(() => solvers.close());

const library = compileLibrary().program;
const isMapping = ({ name }: ir.Annotation) => name === "isabelle.function";
const mapped = library.functions.filter(({ annotations }) => annotations.some(isMapping));
const options = {
  solvers,
  timeout: 30,
  functions: mapped.map(({ qualifiedName }) => qualifiedName),
};

it("proves every mapping of the library", { timeout: 600_000 }, async () => {
  const { mappings } = await checkMappings(library, options);
  expect(mappings.filter(({ kind }) => kind === "function")).toHaveLength(mapped.length);
  const open = mappings.filter(
    ({ status, verdict }) => status !== "valid" || verdict?.assumes.length,
  );
  expect(open.map(({ subject, reason }) => `${subject.qualifiedName}: ${reason}`)).toEqual([]);
});

/** Some value of the type that the function does not always give. */
function constantOf(type: ir.Type, { parameters }: ir.FunctionDefinition): ir.Expr {
  if (type.kind === "boolean") return ir.trueLiteral;
  if (type.kind === "integer") return ir.numberLiteral(1);
  if (type.kind === "set") return ir.primitive("setOf", [], type);
  if (type.kind !== "data") return parameters.find((p) => ir.sameType(p.type, type));
  const { constructors } = ir.definitionsOf(library).datatypeOf(type.id);
  return ir.construct(constructors.find(({ fields }) => fields.length === 0).id, type, []);
}

/** The function with a constant body, or, if its type has no constant, one that gives another element. */
function broken(definition: ir.FunctionDefinition): ir.FunctionDefinition {
  const { resultType, typeParameters } = definition;
  const constant = constantOf(resultType, definition);
  if (constant) return { ...definition, body: constant, postcondition: undefined };
  // Only at a type with two known values can a result be told from another.
  const types = ir.typeSubstitution(typeParameters, [ir.booleanType]);
  const parameters = definition.parameters.map((p) => ({
    ...p,
    type: ir.substituteType(p.type, types),
  }));
  const precondition = ir.substitute(
    definition.precondition,
    ir.bindings(parameters, parameters),
    types,
  );
  const signature = { typeParameters: [], parameters, resultType: ir.booleanType };
  return {
    ...definition,
    ...signature,
    precondition,
    body: ir.trueLiteral,
    postcondition: undefined,
  };
}

it.each(mapped.map((definition) => [definition.qualifiedName, definition] as const))(
  "refutes the mapping of %s once its body is broken",
  async (_, definition) => {
    const mutant = {
      ...broken(definition),
      id: ir.freshId("mutant"),
      qualifiedName: "mutant",
      origin: "user" as const,
    };
    const program = ir.restrictProgram({ ...library, functions: [...library.functions, mutant] }, [
      mutant.id,
    ]);
    const { mappings } = await checkMappings(program, { solvers, timeout: 30 });
    expect(mappings).toMatchObject([{ status: "invalid", verdict: { confirmed: true } }]);
    expect(ir.sameExpr(mappings[0].values.scala, mappings[0].values.hol)).toBe(false);
  },
);

it("finds most mappings of List again once they are stripped", { timeout: 600_000 }, async () => {
  const methods = mapped.filter(({ qualifiedName }) => /\.List\.[^.]+$/.test(qualifiedName));
  const functions = library.functions.map((f) => ({
    ...f,
    annotations: f.annotations.filter((a) => !isMapping(a)),
  }));
  const names = methods.map(({ qualifiedName }) => qualifiedName);
  const suggestions = await suggestMappings(
    { ...library, functions },
    { ...options, functions: names },
  );
  const missed = names.filter(
    (name) => !suggestions.some((suggestion) => suggestion.name === name),
  );
  expect(methods.length).toBeGreaterThan(20);
  expect(missed.length, missed.join()).toBeLessThanOrEqual(methods.length * 0.2);
});
