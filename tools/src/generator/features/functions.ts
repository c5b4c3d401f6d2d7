import { bare, list } from "../writing/layout.js";
import type { Feature, Scope } from "../writing/scope.js";

/** An `Int => Int`, in one of the ways to write one. */
function functionValue(scope: Scope, method: string): string {
  const { dice } = scope;
  const name = scope.fresh("q");
  const body = (): string =>
    bare(
      scope
        .pure()
        .with({ [name]: "Int" })
        .marked(),
    );
  const number = (): string => scope.pure().int();
  return dice.oneOf(
    () => `${name} => ${body()}`,
    () => `_ ${dice.pick(["+", "-", "*"])} ${number()}`,
    () => `${method}(_)(${number()})`,
    () => `${method}(${number()})(_)`,
    // The arguments of a method that becomes a value are run at once.
    () => `${method}(${scope.int()})`,
    () => `{ case ${dice.below(4)} => ${number()}; case ${name} => ${body()} }`,
    () => `{ val ${name} = ${scope.int()}; ${method}(${name}) }`,
    () =>
      `${scope.exact("Int => Int")}.${dice.pick(["andThen", "compose"])}(${method}(${number()}))`,
  );
}

/** A local class or object that captures a value and hides a name. */
function localClass(scope: Scope): string {
  const { dice, layout } = scope;
  const [name, held] = [scope.fresh("Local"), scope.fresh("held")];
  const inner = scope.pure().with({ [held]: "Int" });
  const member = layout.define(`${dice.pick(["def", "val", "lazy val"])} got: Int`, [
    `${held} + ${inner.marked()}`,
  ]);
  const [header, instance] = dice.pick([
    [`case class ${name}(${dice.pick([held, "n"])}: Int)`, name + list([scope.int()])],
    [`class ${name}`, `new ${name}()`],
    [`object ${name}`, name],
  ]);
  const statements = [
    `val ${held} = ${bare(scope.int())}`,
    layout.template(header, [member]),
    `${instance}.got - ${held}`,
  ];
  return `(${layout.block(statements)})`;
}

/** Lambdas, methods as values, local classes, contracts, and recursion that mostly ends. */
export const functions: Feature = {
  name: "functions",
  sites: ["top", "member", "local"],
  declare(scope) {
    const { dice, layout } = scope;
    const [method, twice] = [scope.fresh("step"), scope.fresh("twice")];
    const inner = scope.pure().with({ a: "Int", b: "Int" });
    const recursion = `if (a <= 0 || a > 9) b else ${method}(a - ${dice.pick([1, 1, 1, 2, 2, 2, 0])})(b + ${inner.int()}) + 1`;
    const body = [
      ...(dice.chance(20) ? [`require(b != ${dice.below(6)})`] : []),
      dice.chance(30) ? recursion : `a * 3 - b + ${inner.marked()}`,
    ];
    const header = `def ${method}(a: Int)(b: Int): Int`;
    const texts = [
      dice.chance(20)
        ? `${header} = ${layout.block(body)}.ensuring(_ % 8 != ${dice.below(8)})`
        : layout.define(header, body),
      `def ${twice}(n: Int)(f: Int => Int): Int = f(f(n))`,
    ];
    scope.offer("Int", (use) => `${twice}${list([use.int()])}(${functionValue(use, method)})`);
    scope.offer("Int", (use) => {
      if (dice.chance(50)) return localClass(use);
      const [first, second] = [use.fresh("e"), use.fresh("e")];
      const bound = use.pure().with({ [first]: "Int" });
      const middle = dice.oneOf(
        () => `if ${bare(bound.condition())}; ${second} <- ${bound.exact("Option[Int]")}`,
        () => `${second} = ${bare(bound.int())}`,
        () => `(_, ${second}) <- Some(${bound.exact("(Int, Int)")})`,
      );
      return `(for (${first} <- ${use.exact("Option[Int]")}; ${middle}) yield ${method}(${first})(${second})).getOrElse(0)`;
    });
    return texts;
  },
};
