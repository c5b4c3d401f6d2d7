import type { Annotation, DatatypeDefinition, FunctionDefinition } from "@proofbridge/core";
import { catalogue } from "../catalogue/catalogue.js";
import { Malformed } from "./errors.js";
import {
  applied,
  argumentsAs,
  arrows,
  type HolType,
  matchScheme,
  typeNames,
  uncurried,
} from "./hol-type.js";
import { schemeOf } from "./infer.js";
import type { MappingReader } from "./reader.js";
import { checkFields } from "./type-mappings.js";

function permutations<T>(items: readonly T[]): T[][] {
  if (items.length <= 1) return [[...items]];
  return items.flatMap((first, index) =>
    permutations(items.toSpliced(index, 1)).map((rest) => [first, ...rest]),
  );
}

/** The datatype with the annotations of the catalogue's first type of the same shape, if any. */
export function withCatalogueType(definition: DatatypeDefinition): DatatypeDefinition | undefined {
  const annotate = <T extends { annotations: readonly Annotation[] }>(
    subject: T,
    kind: string,
    name: string,
  ): T => ({
    ...subject,
    annotations: [
      ...subject.annotations,
      { name: `isabelle.${kind}`, arguments: { name }, position: definition.position },
    ],
  });
  for (const target of catalogue().types()) {
    if (
      !("constructors" in target) ||
      target.constructors.length !== definition.constructors.length
    )
      continue;
    if (target.parameters.length !== definition.typeParameters.length) continue;
    for (const constructors of permutations(target.constructors)) {
      const mapping = { definition, target, constructors };
      try {
        checkFields(mapping, new Map([[definition.id, mapping]]));
      } catch (error) {
        if (error instanceof Malformed) continue;
        throw error;
      }
      const annotated = definition.constructors.map((c, i) =>
        annotate(c, "constructor", constructors[i].name),
      );
      return { ...annotate(definition, "typ", target.name), constructors: annotated };
    }
  }
  return undefined;
}

interface Operand {
  readonly text: string;
  readonly type: HolType;
}

const mostParameters = 4;
const nat = applied(typeNames.nat);

/** The operands as they are, and with one of them made a natural number or a list. */
function adaptations(operands: readonly Operand[]): Operand[][] {
  const adapted = operands.flatMap(({ text, type }, index) => [
    ...(argumentsAs(typeNames.int, type)
      ? [operands.with(index, { text: `(nat ${text})`, type: nat })]
      : []),
    operands.with(index, { text: `[${text}]`, type: applied("List.list", type) }),
  ]);
  return [[...operands], ...adapted];
}

/** Terms of the function's type that apply one constant to its parameters, the plainest first. */
export function candidateTerms(definition: FunctionDefinition, reader: MappingReader): string[] {
  const count = definition.parameters.length;
  if (count > mostParameters) return [];
  const { parameters, result } = uncurried(reader.typeOf(definition), count);
  const stems = parameters.map((type) =>
    argumentsAs(typeNames.function, type) ? "f" : argumentsAs("List.list", type) ? "xs" : "x",
  );
  const operands = stems.map((stem, index): Operand => {
    const isShared = stems.indexOf(stem) !== stems.lastIndexOf(stem);
    return { text: isShared ? `${stem}${index + 1}` : stem, type: parameters[index] };
  });
  const binders = operands.map(({ text }) => text).join(" ");
  const results = [{ type: result, wrap: (body: string) => body }];
  if (argumentsAs(typeNames.int, result))
    results.push({ type: nat, wrap: (body) => `int (${body})` });
  const constants = catalogue()
    .constants()
    .toReversed()
    .filter(({ name }) => name !== "HOL.undefined")
    .sort((a, b) => Math.sign(a.instances.length) - Math.sign(b.instances.length));

  return adaptations(operands).flatMap((adapted) =>
    results.flatMap(({ type, wrap }) =>
      permutations(adapted).flatMap((order) => {
        const wanted = arrows(
          order.map((operand) => operand.type),
          type,
        );
        return constants
          .filter((constant) => matchScheme(schemeOf(constant), wanted))
          .map(({ name }) => {
            const body = wrap([name, ...order.map(({ text }) => text)].join(" "));
            return body === `${name} ${binders}`.trim()
              ? name
              : count > 0
                ? `%${binders}. ${body}`
                : body;
          });
      }),
    ),
  );
}
