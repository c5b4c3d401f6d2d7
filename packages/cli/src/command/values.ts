import { InvalidArgumentError } from "commander";
import { solverChoices } from "../api/choices.js";
import type { SolverName } from "../api/options.js";

/** The nearest of ours to one of Leon's solvers. */
function nearestSolver(name: string): string {
  if (name === "fairz3" || name === "unrollz3" || name === "nativez3") return "z3";
  if (name === "smt-z3-q") return "smt-z3";
  return name.startsWith("smt-cvc4") ? "smt-cvc5" : name;
}

export function parseList(text: string, earlier: readonly string[] = []): string[] {
  const items = text.split(",").map((item) => item.trim());
  if (items.includes("")) throw new InvalidArgumentError("Give names with commas between them.");
  return [...earlier, ...items];
}

export function parseSolvers(text: string): SolverName[] {
  const solvers = parseList(text).map((given) => {
    const solver = solverChoices.find((name) => name === nearestSolver(given));
    if (solver !== undefined) return solver;
    throw new InvalidArgumentError(`The solvers are ${solverChoices.join(", ")}.`);
  });
  return [...new Set(solvers)];
}

export function parseNumber(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text)) throw new InvalidArgumentError("Give a positive number.");
  return Number(text);
}

export function parseScalaVersion(text: string): 2 | 3 {
  if (text !== "2" && text !== "3") throw new InvalidArgumentError("Give 2 or 3.");
  return text === "2" ? 2 : 3;
}

export function parsePath(text: string): string {
  if (text === "") throw new InvalidArgumentError("Give a path.");
  return text;
}

/** Leon's words for on and off. */
export function parseSwitch(text: string | undefined): boolean | undefined {
  if (text === "true" || text === "on" || text === "yes") return true;
  return text === "false" || text === "off" || text === "no" ? false : undefined;
}
