import type * as Ast from "../../syntax/ast.js";

export function pathOf(type: Ast.TypeTree): readonly Ast.Name[] {
  if (type.kind === "annotatedType") return pathOf(type.type);
  if (type.kind === "appliedType") return pathOf(type.constructor);
  return type.kind === "namedType" ? type.path : [];
}

export function spellingOf({ type }: Ast.Annotation): string | undefined {
  return pathOf(type).at(-1)?.name;
}

export function isSpelledAlike(left: Ast.TypeTree, right: Ast.TypeTree): boolean {
  const spelling = (type: Ast.TypeTree): string =>
    JSON.stringify(type, (key, value: unknown) =>
      key === "position" ? undefined : typeof value === "bigint" ? `${value}` : value,
    );
  return spelling(left) === spelling(right);
}
