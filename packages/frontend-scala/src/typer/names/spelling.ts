import type * as Ast from "../../syntax/ast.js";

export function pathOf(type: Ast.TypeTree): readonly Ast.Name[] {
  if (type.kind === "annotatedType") return pathOf(type.type);
  if (type.kind === "appliedType") return pathOf(type.constructor);
  return type.kind === "namedType" ? type.path : [];
}

export function spellingOf({ type }: Ast.Annotation): string | undefined {
  return pathOf(type).at(-1)?.name;
}
