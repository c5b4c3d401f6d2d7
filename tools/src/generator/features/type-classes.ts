import { list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

/** Instances with bodies, their syntax, and the companions of arguments as a place to search. */
export const typeClasses: Feature = {
  name: "type classes",
  sites: ["top", "member"],
  declare(scope) {
    const { dice, layout } = scope;
    const [name, box, user, syntax] = ["Score", "Box", "scored", "points"].map((stem) =>
      scope.fresh(stem),
    );
    const targets = dice.some(1, 2, scope.rivals());
    const method = (inner: Scope, type: string): string =>
      layout.define(`def of(a: ${type}): Int`, [inner.pure().with({ a: type }).marked()]);
    const instance = (inner: Scope, type: string): string => {
      const [own, parent] = [inner.fresh("score"), `${name}[${type}]`];
      const body = [method(inner, type)];
      return dice.oneOf(
        () =>
          `given ${own}: ${parent} with${layout.usesBraces() ? ` ${layout.block(body)}` : layout.indented(body)}`,
        () => layout.template(`implicit object ${own} extends ${parent}`, body),
        () => `implicit val ${own}: ${parent} = new ${parent} ${layout.block(body)}`,
        () => `given ${own}: ${parent} = a => ${inner.observe(type, "a")} + ${inner.tag()}`,
      );
    };
    const isInTrait = dice.chance(50);
    const boxed = (factor: number): string =>
      `given boxed${factor}[T](using inner: ${name}[T]): ${name}[${box}[T]] = a => inner.of(a.item) * ${factor}`;
    const inCompanion = targets.map((type) => instance(scope, type));
    const isInBox = dice.chance(60);
    const texts = [
      layout.template(`trait ${name}[T]`, [
        "def of(a: T): Int",
        ...(isInTrait ? [`extension (a: T) def ${syntax}: Int = of(a) + 1`] : []),
      ]),
      layout.template(`object ${name}`, isInBox ? inCompanion : [...inCompanion, boxed(2)]),
      `case class ${box}[T](item: T)`,
      ...(isInBox ? [layout.template(`object ${box}`, [boxed(3)])] : []),
      ...(isInTrait
        ? []
        : [`extension [T](a: T)(using own: ${name}[T]) def ${syntax}: Int = own.of(a) + 1`]),
      ...(dice.chance(30) ? [instance(scope, dice.pick(targets))] : []),
      `def ${user}[T: ${name}](a: T): Int = a.${syntax}`,
    ];
    scope.offer("Int", (use) => {
      const type = dice.pick(targets);
      const value = use.exact(type);
      const call = user + list([dice.chance(45) ? box + list([value]) : value]);
      return dice.chance(25) ? `(${layout.block([instance(use, type), call])})` : call;
    });
    return texts;
  },
};
