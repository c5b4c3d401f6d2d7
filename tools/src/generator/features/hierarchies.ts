import { list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

interface Class {
  readonly name: string;
  readonly isTrait: boolean;
  readonly ancestors: readonly Class[];
  /** The methods that it implements itself. */
  readonly implemented: readonly string[];
}

/** A method may call those before it, so that no dispatch goes round in a circle. */
const methods = ["id", "m", "k"];

function inherits(parents: readonly Class[], method: string): boolean {
  return lineage(parents).some(({ implemented }) => implemented.includes(method));
}

function lineage(parents: readonly Class[]): Class[] {
  return [...new Set(parents.flatMap((parent) => [parent, ...parent.ancestors]))];
}

function implementation(
  scope: Scope,
  method: string,
  parents: readonly Class[],
  kind: string,
): string {
  const { dice } = scope;
  const inner = scope.pure();
  for (const earlier of methods.slice(0, methods.indexOf(method)))
    inner.bind(dice.maybe(30, "this.") + earlier, "Int");
  if (method === "k") inner.bind("x", "Int");
  const modifier = parents.length > 0 ? "override " : "";
  const header = method === "k" ? "def k(x: Int): Int" : `def ${method}${dice.maybe(85, ": Int")}`;
  const able = parents.filter((parent) => inherits([parent], method));
  if (able.length > 0 && dice.chance(kind === "trait" ? 3 : 45)) {
    const parent = dice.maybe(30, `[${dice.pick(able).name}]`);
    return `${modifier}${header} = super${parent}.${method}${method === "k" ? "(x + 1)" : ""} * 2`;
  }
  // Only a leaf has values, as nothing but a value may override one.
  const form =
    kind === "leaf" && method !== "k" ? dice.pick(["def", "def", "val", "lazy val"]) : "def";
  return scope.layout.define(modifier + header.replace("def", form), [inner.marked()]);
}

function extending(parents: readonly Class[]): string {
  return parents.length > 0 ? ` extends ${parents.map(({ name }) => name).join(" with ")}` : "";
}

function abstractClass(scope: Scope, parents: readonly Class[], isTrait: boolean): [Class, string] {
  const { dice } = scope;
  const isRoot = parents.length === 0;
  const name = scope.fresh(isRoot ? "Root" : "Mid");
  const implemented = methods.filter((method) => method !== "id" && dice.chance(isRoot ? 75 : 50));
  const members = methods.flatMap((method) => {
    if (implemented.includes(method))
      return implementation(scope, method, parents, isTrait ? "trait" : "class");
    if (!isRoot && !(isTrait && dice.chance(10))) return [];
    return method === "k" ? "def k(x: Int): Int" : `def ${method}: Int`;
  });
  const header = `${dice.maybe(85, "sealed ")}${isTrait ? "trait" : "abstract class"} ${name}`;
  const text = scope.layout.template(header + extending(parents), members);
  return [{ name, isTrait, ancestors: lineage(parents), implemented }, text];
}

function leaf(scope: Scope, parents: readonly Class[], family: string): string {
  const { dice } = scope;
  const name = scope.fresh("Leaf");
  const form = dice.pick(["case class", "case class", "case class", "case object", "class"]);
  const isObject = form === "case object";
  const inner = isObject ? scope : scope.with({ n: "Int" });
  const members = methods
    .filter((method) => !inherits(parents, method) || dice.chance(25))
    .map((method) => implementation(inner, method, parents, "leaf"));
  const make = (use: Scope): string =>
    isObject
      ? name
      : `${form === "class" && dice.chance(60) ? "new " : ""}${name}${list([use.int()])}`;
  const fits = lineage(parents).map((ancestor) => ancestor.name);
  scope.types.push({
    name: isObject ? `${name}.type` : name,
    fits,
    family,
    make,
    observe: (value) => `${value}.id`,
    pattern:
      form === "class" ? undefined : (field) => (isObject ? name : `${name}(${field("Int")})`),
  });
  const parameters = isObject ? "" : form === "class" ? "(val n: Int)" : "(n: Int)";
  return scope.layout.template(`${form} ${name}${parameters}${extending(parents)}`, members);
}

/** A class comes first among the parents, and traits follow in any order. */
function chooseParents({ dice }: Scope, classes: readonly Class[]): Class[] {
  const first = dice.pick(classes);
  const traits = classes.filter((other) => other.isTrait && other !== first);
  return [first, ...dice.some(0, 2, traits)];
}

function declareAbstractTypes(scope: Scope, classes: readonly Class[], family: string): void {
  const leaves = scope.types.filter((type) => type.family === family);
  for (const { name, ancestors } of classes) {
    const below = leaves.filter(({ fits }) => fits.includes(name));
    if (below.length === 0) continue;
    scope.types.push({
      name,
      family,
      fits: ancestors.map((ancestor) => ancestor.name),
      make: (use) => `(${use.dice.pick(below).make(use)}: ${name})`,
      observe: (value) => `${value}.id`,
    });
  }
}

/** Traits and classes, mixed in any order, with overrides, `super`, type tests and casts. */
export const hierarchies: Feature = {
  name: "hierarchies",
  sites: ["top", "top", "top", "member", "member"],
  declare(scope) {
    const { dice } = scope;
    const [root, rootText] = abstractClass(scope, [], dice.chance(60));
    const classes = [root];
    const texts = [rootText];
    dice.times(0, 2, () => {
      const [middle, text] = abstractClass(scope, [dice.pick(classes)], dice.chance(75));
      classes.push(middle);
      texts.push(text);
    });
    const outer = scope.inner();
    dice.times(2, 2, () => {
      const own = outer.inner();
      texts.push(leaf(own, chooseParents(scope, classes), root.name));
      scope.types.push(own.types.at(-1)!);
    });
    declareAbstractTypes(scope, classes, root.name);
    const family = scope.family();
    const any = (use: Scope): string => use.exact(dice.pick(family));
    scope.offer("Int", (use) => `${any(use)}.m`);
    scope.offer("Int", (use) => `${any(use)}.k${list([use.int()])}`);
    scope.offer("Int", (use) =>
      dice.weighted([
        [
          4,
          () =>
            use.observe("Boolean", `${use.exact(root.name)}.isInstanceOf[${dice.pick(family)}]`),
        ],
        [1, () => `${use.exact(root.name)}.asInstanceOf[${dice.pick(family)}].m`],
        [3, () => `(if (${use.condition()}) ${any(use)} else ${any(use)}).m`],
      ]),
    );
    return texts;
  },
};
