import { argumentLists } from "../features/arguments.js";
import { conversions } from "../features/conversions.js";
import { enums } from "../features/enums.js";
import { evaluation } from "../features/evaluation.js";
import { extensions } from "../features/extensions.js";
import { functions } from "../features/functions.js";
import { generics } from "../features/generics.js";
import { hierarchies } from "../features/hierarchies.js";
import { implicits } from "../features/implicits.js";
import { indentation } from "../features/indentation.js";
import { classInitialisation, objectInitialisation } from "../features/initialisation.js";
import { libraryCalls } from "../features/library-calls.js";
import { literals } from "../features/literals.js";
import { effects, mutation } from "../features/mutation.js";
import { names } from "../features/names.js";
import { operators } from "../features/operators.js";
import { overloads } from "../features/overloads.js";
import { patterns } from "../features/patterns.js";
import { typeClasses } from "../features/type-classes.js";
import { printableTypes } from "./built-in-types.js";
import { Dice } from "./dice.js";
import { list } from "./layout.js";
import { type Feature, type Offer, Scope, type Site } from "./scope.js";

export interface GeneratedProgram {
  readonly seed: number;
  readonly features: readonly string[];
  /** Its `Main.run` gives a tuple of numbers, Booleans and strings. */
  readonly text: string;
}

/** They declare types, which the others then use. */
const providers = [hierarchies, hierarchies, hierarchies, enums, generics];

const users = [
  ...[overloads, implicits, conversions, extensions, literals, patterns, names],
  ...[classInitialisation, objectInitialisation, evaluation, argumentLists, mutation, indentation],
  ...[operators, functions, libraryCalls, typeClasses],
];

export const featureNames = [...new Set([...providers, ...users, effects])].map(({ name }) => name);

const sites: readonly Site[] = ["top", "member", "local"];

/** In the order of their sites, so that each sees all before it. */
function chooseFeatures(dice: Dice): { feature: Feature; site: Site }[] {
  const chosen: Feature[] = [];
  if (dice.chance(50)) chosen.push(dice.pick(providers));
  chosen.push(...dice.shuffled(users).slice(0, dice.pick([1, 1, 2, 2, 2, 2, 3])));
  const placed = chosen.map((feature) => ({ feature, site: dice.pick(feature.sites) }));
  if (dice.chance(25)) placed.push({ feature: effects, site: "local" });
  return placed.sort((a, b) => sites.indexOf(a.site) - sites.indexOf(b.site));
}

export function generateProgram(seed: number): GeneratedProgram {
  const dice = new Dice(seed);
  const scope = Scope.empty(dice);
  const placed = chooseFeatures(dice);
  const definitions: Record<Site, string[]> = { top: [], member: [], local: [] };
  const probes: Offer[] = [];
  for (const { feature, site } of placed) {
    const known = scope.offers.length;
    definitions[site].push(...feature.declare(scope));
    const added = scope.offers.slice(known).filter(({ type }) => printableTypes.includes(type));
    const order = dice.shuffled(added);
    probes.push(order[0], order[1 % order.length]);
  }
  const result = list(probes.map(({ make }) => make(scope)));
  const run = scope.layout.define("def run", [...definitions.local, result]);
  const main = scope.layout.template("object Main", [...definitions.member, run]);
  const body = [...definitions.top, main].join("\n");
  // Only a program that imports Stainless may convert a computed number to a `BigInt`.
  const imports = /@ignore|BigInt/.test(body) ? "import stainless.annotation.ignore\n" : "";
  return { seed, features: placed.map(({ feature }) => feature.name), text: `${imports}${body}\n` };
}
