import { formatPosition } from "../diagnostics.js";
import { definitionsOf } from "../ir/definitions.js";
import type { Expr } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition, Program } from "../ir/program.js";
import { forEachNode } from "../ir/traverse.js";
import type { Type } from "../ir/type.js";
import { callMadeBy, partsOf, recursiveGroups, typeSearch } from "./dependencies.js";
import { traceTypeUses } from "./type-parameter-uses.js";

function comparedBy(node: Expr): readonly Type[] {
  if (node.kind !== "primitive") return [];
  if (node.operator === "equals") return node.wraps ? [] : [node.arguments[0].type];
  const isKeyed = /^(set|map|bag)/.test(node.operator);
  if (!isKeyed || node.arguments.length === 0) return [];
  const { type } = node.operator.endsWith("Of") ? node : node.arguments[0];
  return type.kind === "map" ? [type.key] : "element" in type ? [type.element] : [];
}

/** The library's postconditions are proved for every notion of equality, references too. */
function observableParts(definition: FunctionDefinition): Expr[] {
  if (definition.origin === "user") return partsOf(definition);
  return [definition.precondition, definition.body].filter((part) => part !== undefined);
}

/**
 * On the JVM, `==` on functions and arrays compares references, which no prover here models.
 * This finds where a program depends on that.
 */
export class ReferenceEquality {
  private readonly comparedTypes: (node: Expr) => readonly Type[];
  private readonly holdsReference: (type: Type) => boolean;
  private readonly affectedFunctions = new Map<Id, string>();

  constructor(private readonly program: Program) {
    this.comparedTypes = traceTypeUses(program, comparedBy, observableParts);
    const definitions = definitionsOf(program);
    this.holdsReference = typeSearch(definitions, (type) =>
      type.kind === "data"
        ? definitions.datatypeOf(type.id).constructors.some((c) => c.comparedByReference)
        : type.kind === "function" || type.kind === "array",
    );
    for (const { functions } of recursiveGroups(program)) {
      const reason = this.reasonIn(functions.flatMap(observableParts));
      if (reason) for (const { id } of functions) this.affectedFunctions.set(id, reason);
    }
  }

  /** Why this node itself cannot be decided, if so. */
  reasonAt(node: Expr): string | undefined {
    if (!this.comparedTypes(node).some(this.holdsReference)) return undefined;
    const place = node.position ? ` at ${formatPosition(node.position)}` : "";
    return (
      `it depends on an equality${place}, which reaches a function, an array ` +
      "or a class that is no case class; the JVM compares those by reference, so compare their contents"
    );
  }

  /** Why these expressions cannot be decided, if so, counting the functions that they call. */
  reasonIn(exprs: readonly Expr[]): string | undefined {
    const definitions = definitionsOf(this.program);
    let reason: string | undefined;
    for (const expr of exprs) {
      forEachNode(expr, (node) => {
        const site = callMadeBy(node, definitions);
        reason ??= this.reasonAt(node) ?? (site && this.affectedFunctions.get(site.callee));
      });
    }
    return reason;
  }

  /** Whether any part of the program is affected; if not, nothing need be searched. */
  get occurs(): boolean {
    return this.affectedFunctions.size > 0;
  }
}
