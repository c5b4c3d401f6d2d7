import { bare, list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";
import { assignment, offerVariable, type State, statements } from "./mutation.js";

/** What may stand between two lines. */
function gap({ dice }: Scope): string {
  return dice.weighted([
    [10, () => "\n"],
    [1, () => "\n\n"],
    [1, () => " // note\n"],
    [1, () => "\n// note\n"],
    [1, () => "\n/* a\n\n */\n"],
    [1, () => " /* a\n */\n"],
  ]);
}

/** Statements whose extent rests on line ends and indentation alone. */
function loose(scope: Scope, state: State): string {
  const { dice, layout } = scope;
  const step = (): string => assignment(scope, state);
  const margin = (): string => dice.pick(["", " ", "  ", "  ", "    "]);
  const next = (): string => gap(scope) + margin();
  const test = (): string => bare(scope.condition());
  const [variable] = state.variables;
  const operator = dice.pick(["+", "-", "-"]);
  const local = scope.fresh("part");
  return dice.oneOf(
    () => `if (${test()})\n  ${step()}${next()}${step()}`,
    () => `if (${test()}) ${step()}${next()}${step()}`,
    () => `if (${test()})\n  if (${test()}) ${step()}\n${dice.pick(["", "  "])}else ${step()}`,
    () => `if ${test()} then ${step()}\nelse\n  ${step()}${next()}${step()}`,
    () =>
      `${variable} = ${scope.int()}${next()}${operator}${dice.pick([" ", " ", ""])}${dice.between(1, 9)}`,
    () => `${variable} = ${scope.int()} ${operator}${next()}${dice.between(1, 9)}`,
    () => `val ${local} =\n  ${scope.int()}${next()}${operator} 2\n${variable} += ${local}`,
    () => `def ${local}(): Unit =\n  ${step()}${next()}${step()}\n${local}()`,
    () => {
      const cases = margin();
      return `${variable} % 2 match\n${cases}case 0 => ${step()}\n${cases}case _ => ${step()}${next()}${step()}`;
    },
    () =>
      `${variable} += Some(${dice.below(9)}).map: n =>${layout.indented([`n ${operator} 1`])}\n.get`,
    () => `locally:${layout.indented([step(), step()])}`,
  );
}

/** Moves a line, or a run of lines, to the left or right. */
function disturbed({ dice }: Scope, text: string): string {
  const lines = text.split("\n");
  const start = dice.between(1, lines.length - 1);
  const end = dice.chance(60) ? start + 1 : dice.between(start + 1, lines.length);
  const shift = dice.pick([-2, -2, -1, 1, 2, 2, 4]);
  const move = (line: string): string =>
    shift > 0 ? " ".repeat(shift) + line : line.replace(new RegExp(`^ {0,${-shift}}`), "");
  return lines.map((line, index) => (index >= start && index < end ? move(line) : line)).join("\n");
}

/** Statements that stay well typed wherever their blocks end, laid out carelessly. */
export const indentation: Feature = {
  name: "indentation",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const name = scope.fresh("laid");
    const variable = scope.fresh("s");
    const inner = scope.inner(0);
    offerVariable(inner, variable);
    const state = { variables: [variable] };
    const parts = dice.times(1, 2, () =>
      dice.chance(65) ? [loose(inner, state)] : statements(inner, state, 2),
    );
    const body = [`var ${variable} = start`, ...parts.flat()].join("\n");
    const hasBraces = layout.usesBraces() || dice.chance(40);
    // Outside of braces, scalac rejects most lines that are out of step.
    const text = dice.chance(hasBraces ? 60 : 20) ? disturbed(scope, body) : body;
    const lines = layout.indented([text, variable]);
    scope.offer("Int", (use) => name + list([use.int()]));
    return [`def ${name}(start: Int): Int =${hasBraces ? ` {${lines}\n}` : lines}`];
  },
};
