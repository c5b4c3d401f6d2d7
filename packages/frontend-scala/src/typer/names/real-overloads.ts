/** The members of `AnyRef` and `Product` where a class declares other methods of their names. */
import type * as Ast from "../../syntax/ast.js";
import type { ClassSymbol, MethodSymbol, Parameter } from "../symbols.js";
import { DeclaredMethod, parameterless } from "./declared-method.js";
import { namedType } from "./desugar.js";
import { isInPrelude, realMemberOf } from "./real-members.js";
import { parameterLetters } from "./real-names.js";
import { changed, type Scope } from "./scope.js";

/** They are `@ignore`d methods, which compete and cannot be called. */
export function realOverloads(
  owner: ClassSymbol,
  declared: readonly MethodSymbol[],
  scope: Scope,
): MethodSymbol[] {
  const [{ name, position, origin }] = declared;
  const real = origin === "user" && !isInPrelude(owner) && realMemberOf(owner, name);
  if (!real || owner.hasUnknownParent) return [];
  const typeOf = (letter: string): string =>
    letter === "_" ? "Any" : parameterLetters[letter as keyof typeof parameterLetters];
  const competes = (letters: string): boolean =>
    declared.some((method) => mayTake(method, letters.length)) &&
    !declared.some((method) => hasTypes(method, [...letters].map(typeOf)));
  const common = { position, modifiers: [], annotations: [] };
  const ignore = namedType("_root_.leon.annotation.ignore", position);
  const library = changed(scope.session.packages.fileScope(position.file, "library"), { owner });
  return (real.overloads ?? [""]).filter(competes).map((letters) => {
    const parameters = [...letters].map((letter, index): Ast.Parameter => ({
      ...common,
      name: `x${index}`,
      type: namedType(typeOf(letter), position),
    }));
    const annotations = [{ type: ignore, arguments: [], position }];
    const syntax = parameterless({ ...common, name, annotations });
    return DeclaredMethod.of(
      { ...syntax, parameterLists: [{ mode: "plain", parameters }] },
      library,
    );
  });
}

function mayTake({ parameterLists: [first] }: MethodSymbol, count: number): boolean {
  const parameters: readonly Parameter[] = first?.mode === "plain" ? first.parameters : [];
  const required = parameters.filter((p) => !p.default && !p.element).length;
  return required <= count && (count <= parameters.length || parameters.some((p) => p.element));
}

function hasTypes({ parameters }: MethodSymbol, names: readonly string[]): boolean {
  const nameOf = ({ type }: MethodSymbol["parameters"][number]): string =>
    type.kind === "class" ? type.symbol.name : type.kind === "any" ? "Any" : "";
  return parameters.map(nameOf).join() === names.join() && parameters.length === names.length;
}
