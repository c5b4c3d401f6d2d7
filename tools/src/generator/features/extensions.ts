import { list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

/** Members that some types have, or get from a conversion, and that give a number or a Boolean. */
const takenNames = [
  "abs",
  "size",
  "length",
  "signum",
  "toInt",
  "isEmpty",
  "nonEmpty",
  "id",
  "m",
  "n",
];

/** The same, but outside our subset. */
const foreignNames = [
  "ordinal",
  "productArity",
  "isBlank",
  "isValidByte",
  "sign",
  "knownSize",
  "bitLength",
];

function extension(
  scope: Scope,
  name: string,
  receiver: string,
  parameter: string,
  asClass: boolean,
): string {
  const { dice, layout } = scope;
  const signature = `def ${name}${parameter && `(that: ${parameter})`}: Int`;
  const isBounded = scope.type(receiver).family !== undefined && dice.chance(15);
  const self = isBounded ? `[T <: ${receiver}](self: T)` : `(self: ${receiver})`;
  // A body that observed its receiver might call the very member that it defines.
  const inner = /\d$/.test(name) ? scope.pure().with({ self: receiver }) : scope.inner(0, []);
  const method = layout.define(signature, [inner.marked()]);
  if (asClass) return layout.template(`implicit class ${scope.fresh("Rich")}${self}`, [method]);
  return `extension ${self}${dice.chance(60) ? ` ${method}` : layout.indented([method])}`;
}

/** Extensions and implicit classes of one name, at several levels, which real members may hide. */
export const extensions: Feature = {
  name: "extensions",
  sites: ["top", "member", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const rivals = scope.rivals();
    const receivers = dice.some(1, 3, rivals);
    const parameter = dice.maybe(25, dice.pick(rivals));
    const name = dice.weighted([
      [10, () => scope.fresh("ext")],
      [parameter ? 0 : 7, () => dice.pick(takenNames)],
      [parameter ? 0 : 1, () => dice.pick(foreignNames)],
      [parameter ? 5 : 0, () => dice.pick(["<+>", "+:", "%%", "max"])],
    ]);
    const classPercent = dice.pick([0, 0, name === "+:" ? 0 : 30, 100]);
    const define = (inner: Scope, receiver: string): string =>
      extension(inner, name, receiver, parameter, dice.chance(classPercent));
    const holder = scope.fresh("Syntax");
    const held = dice.chance(40) ? dice.some(1, 2, receivers) : [];
    const texts = receivers.map((receiver) => define(scope, receiver));
    if (held.length > 0)
      texts.push(
        layout.template(
          `object ${holder}`,
          held.map((type) => define(scope, type)),
        ),
      );
    const call = (use: Scope, type: string): string => {
      const receiver =
        use.type(type).family || dice.chance(12) ? use.fitting(type) : use.exact(type);
      if (!parameter) return `${receiver}.${name}`;
      const argument = name === "max" ? use.exact(type) : use.fitting(parameter);
      if (name === "+:" && classPercent > 0) return `(${argument} +: ${receiver})`;
      return name !== "+:" && dice.chance(40)
        ? `${receiver}.${name}${list([argument])}`
        : `(${receiver} ${name} ${argument})`;
    };
    const isOurs = /\d$|\W/.test(name);
    scope.offer(isOurs ? "Int" : "String", (use) => {
      const type = dice.pick(receivers);
      const last = isOurs ? call(use, type) : `("" + ${call(use, type)})`;
      // An inner extension hides the outer ones of its name, so mostly it is one that applies.
      const inner = dice.chance(90) ? type : dice.pick(receivers);
      const before = dice.weighted([
        [6, () => ""],
        [held.includes(inner) ? 8 : 0, () => `import ${holder}.*`],
        [2, () => define(use, inner)],
        [/^\w/.test(name) ? 1 : 0, () => `val ${name} = 0`],
      ]);
      return before ? `(${layout.block([before, last])})` : last;
    });
    return texts;
  },
};
