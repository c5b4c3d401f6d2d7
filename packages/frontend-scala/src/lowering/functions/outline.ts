import { allPatterns, someSubtree } from "../../typer/children.js";
import type { MethodSymbol } from "../../typer/symbols.js";
import type { Intrinsic, Statement, Tree } from "../../typer/tree.js";
import { mayHoldArray, mayWrite } from "../../typer/writes.js";
import { memo } from "../memo.js";
import { isIntrinsic } from "../subtrees.js";

const promiseNames = ["ensuring", "holds", "computes"] as const;

/** An `ensuring`, a `holds` or a `computes`. */
export interface Promised {
  readonly tree: Intrinsic;
  /** How many of the statements it needs, because it mentions what they define. */
  readonly statementsNeeded: number;
}

/** A method's body, taken apart into its contracts and the rest. */
export interface Outline {
  readonly statements: readonly Statement[];
  /** Absent where the body ends with a contract, and so gives unit. */
  readonly result?: Tree;
  /** How many of the statements it takes to reach the last `require` or `decreases`. */
  readonly preamble: number;
  readonly promises: readonly Promised[];
  /** The body is `???` or `@extern`: only the contracts are there. */
  readonly isUnknown: boolean;
}

function symbolsDefinedBy(statement: Statement): unknown[] {
  if (statement.kind === "destructure") {
    return allPatterns(statement.pattern).flatMap((p) => (p.kind === "bind" ? [p.symbol] : []));
  }
  return statement.kind.startsWith("define") && "symbol" in statement ? [statement.symbol] : [];
}

function mentionsAny(promise: Intrinsic, statements: readonly Statement[]): boolean {
  if (statements.length === 0) return false;
  const defined = new Set(statements.flatMap(symbolsDefinedBy));
  const isMention = (part: Statement): boolean =>
    defined.has(part.kind === "call" ? part.callee : "symbol" in part ? part.symbol : undefined) ||
    (part.kind === "construct" && defined.has(part.type.symbol));
  return promise.operands.slice(1).some((operand) => someSubtree(operand, isMention));
}

function isImperative(part: Statement): boolean {
  return ["assign", "while", "return"].includes(part.kind) || isIntrinsic(part, "arrayAssign");
}

/** Whether the code may update an array that one of the statements has named. */
function mayUpdate(statements: readonly Statement[], tree: Tree): boolean {
  const namesArray = (statement: Statement): boolean =>
    (statement.kind === "define" || statement.kind === "destructure") &&
    mayHoldArray(statement.value.type);
  return statements.some(namesArray) && mayWrite(tree);
}

/** An expression that wraps a block, as a block that ends in the wrapped result. */
function asBlock(tree: Tree): Tree {
  const around = (inner: Tree, wrap: (result: Tree) => Tree): Tree => {
    const block = asBlock(inner);
    return block.kind === "block"
      ? { ...block, result: wrap(block.result), type: tree.type }
      : tree;
  };
  if (isIntrinsic(tree, "convert", "because", ...promiseNames)) {
    return around(tree.operands[0], (result) => ({
      ...tree,
      operands: tree.operands.with(0, result),
    }));
  }
  if (tree.kind !== "call" || tree.receiver || !tree.callee.modifiers.has("implicit")) return tree;
  if (tree.callee.parameters[0]?.form !== "val") return tree;
  return around(tree.arguments[0], (result) => ({
    ...tree,
    arguments: tree.arguments.with(0, result),
  }));
}

/** The tree, written so that a contract or a block in it stands at the top. */
function opened(tree: Tree): Tree {
  if (tree.kind === "ascription" && ["block", "intrinsic"].includes(tree.target.kind))
    return opened(tree.target);
  if (isIntrinsic(tree, ...promiseNames)) return tree;
  if (isIntrinsic(tree, "because")) {
    const [claim, proof] = tree.operands;
    if (isIntrinsic(claim, "holds") && claim.operands.length === 1)
      return { ...claim, operands: [...claim.operands, proof] };
  }
  return asBlock(tree);
}

/** The statements that make up an expression whose value is discarded. */
function spread(statement: Statement): Statement[] {
  const tree = "type" in statement ? asBlock(statement) : statement;
  return tree.kind === "block" ? [...tree.statements, ...spread(tree.result)] : [tree];
}

const outlines = new WeakMap<Tree, Outline>();

export function outlineOf(body: Tree): Outline {
  return memo(outlines, body, () => {
    const statements: Statement[] = [];
    const promises: Promised[] = [];
    let rest = body;
    for (;;) {
      rest = opened(rest);
      if (rest.kind === "block") {
        const isDiscard =
          rest.statements.length === 1 &&
          rest.result.kind === "literal" &&
          rest.result.value === null;
        for (const statement of isDiscard ? spread(rest.statements[0]) : rest.statements)
          statements.push(statement);
        rest = rest.result;
      } else if (isIntrinsic(rest, ...promiseNames)) {
        const isLocal = mentionsAny(rest, statements);
        // A postcondition cannot repeat what changes state; such a one stays an assertion.
        if (isLocal && (someSubtree(body, isImperative) || mayUpdate(statements, rest))) break;
        promises.push({ tree: rest, statementsNeeded: isLocal ? statements.length : 0 });
        rest = rest.operands[0];
      } else break;
    }
    const name = rest.kind === "intrinsic" ? rest.name : "";
    const endsInContract = name === "require" || name === "decreases";
    if (endsInContract) statements.push(rest);
    const preamble = statements.findLastIndex((s) => isIntrinsic(s, "require", "decreases")) + 1;
    const isUnknown =
      name === "externBody" || (name === "unimplemented" && preamble === statements.length);
    return { statements, preamble, promises, isUnknown, ...(!endsInContract && { result: rest }) };
  });
}

export function hasPrecondition({ body }: MethodSymbol): boolean {
  return !!body && outlineOf(body).statements.some((s) => isIntrinsic(s, "require"));
}

export function hasContract({ body }: MethodSymbol): boolean {
  return !!body && (outlineOf(body).preamble > 0 || outlineOf(body).promises.length > 0);
}

export function hasCode({ body }: MethodSymbol): boolean {
  return !!body && !outlineOf(body).isUnknown;
}
