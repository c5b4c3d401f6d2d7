/** The two ways into the typing of an expression: `infer` and `check`. */
import { tooMuchEffort } from "../effort.js";
import { doubtingClasses } from "../inference/doubts.js";
import type { Scope } from "../names/scope.js";
import { refuseIfHuge, resolveType } from "../names/type-trees.js";
import type { Tree } from "../tree.js";
import { intrinsicOf, isVariable, nothingType, type ScalaType, someLeaf } from "../types.js";
import { adapt, expectedParts, widenEnumCase } from "./adapt.js";
import { applyMember, typeApplication, typeInfix } from "./applications.js";
import { typeAssignment } from "./assignments.js";
import { typeBlock } from "./blocks.js";
import { typeIf } from "./branches.js";
import { ascribe, block, tuple, unitLiteral } from "./build.js";
import { typeAnonymousClass, typeNew } from "./creation.js";
import { typeFunctionLiteral } from "./lambdas.js";
import { asBound, typeInterpolation, typeLiteral } from "./literals.js";
import { typeMatch } from "./patterns.js";
import { resolveThis } from "./references.js";
import type { Syntax } from "./use.js";

type Of<Kind extends Syntax["kind"]> = Syntax & { readonly kind: Kind };

/** The result conforms to the expected type, or an error is reported. */
export function check(syntax: Syntax, expected: ScalaType, scope: Scope): Tree {
  return adapt(infer(syntax, scope, expected), expected, scope);
}

/** The expected type guides inference, but the result need not conform to it. */
export function infer(syntax: Syntax, scope: Scope, expected?: ScalaType): Tree {
  const tree = inferExactly(syntax, scope, expected);
  return mayNameEnumCase.has(syntax.kind) ? widenEnumCase(tree, expected, scope) : tree;
}

/** `new` gives the case's own type, and the other forms have their parts widened. */
const mayNameEnumCase = new Set<Syntax["kind"]>([
  "identifier",
  "select",
  "apply",
  "typeApply",
  "infix",
  "annotated",
]);

/** The last expression of a block is converted inside it, by the implicits that the block has. */
export function inferResult(syntax: Syntax, scope: Scope, expected?: ScalaType): Tree {
  const tree = infer(syntax, scope, expected);
  const { frame, imports, session } = scope;
  const hasImplicits =
    imports !== undefined || (frame.kind === "table" && frame.implicits.length > 0);
  if (!expected || !hasImplicits || intrinsicOf(expected) === "unit") return tree;
  const fits = session.solver.probe(() => session.solver.conforms(tree.type, expected));
  return fits ? tree : adapt(tree, expected, scope);
}

/** For the qualifier of a selection, which keeps the type of an enum's case. */
export function inferExactly(syntax: Syntax, scope: Scope, expected?: ScalaType): Tree {
  const { session } = scope;
  if (!session.effort.allows(syntax)) return session.fail(session.effort.spentAt, tooMuchEffort);
  const tree = inferByKind(syntax, scope, expected);
  return refuseIfHuge(tree.type, syntax.position, scope) ?? tree;
}

function inferByKind(syntax: Syntax, scope: Scope, expected?: ScalaType): Tree {
  const { session } = scope;
  const { position } = syntax;
  switch (syntax.kind) {
    case "typed":
      return syntax.tree;
    case "literal":
      return typeLiteral(syntax.value, position, scope, expected);
    case "interpolation":
      return typeInterpolation(syntax, scope);
    case "identifier":
    case "select":
    case "apply":
    case "typeApply":
    case "eta":
      return typeApplication(syntax, scope, expected);
    case "infix":
      return typeInfix(syntax, scope, expected);
    case "prefix": {
      const name = { name: `unary_${syntax.operator}`, position };
      return applyMember(infer(syntax.operand, scope), name, { lists: [], expected }, scope);
    }
    case "this":
      return resolveThis(syntax.qualifier, position, scope);
    case "super":
      return session.error(position, "super must be followed by a member");
    case "assign":
      return typeAssignment(syntax.target, syntax.value, position, scope);
    case "tuple":
      return typeTuple(syntax, scope, expected);
    case "block":
      return withoutLocalClasses(typeBlock(syntax, scope, expected), expected);
    case "if":
      return typeIf(syntax, scope, expected);
    case "match":
      return typeMatch(
        infer(syntax.scrutinee, scope),
        syntax.cases,
        syntax.keywordPosition,
        scope,
        expected,
      );
    case "lambda":
    case "caseLambda":
      return typeFunctionLiteral(syntax, scope, expected);
    case "ascription": {
      const type = resolveType(syntax.type, scope);
      return ascribe(check(syntax.expression, type, scope), type);
    }
    case "annotated":
      return inferExactly(syntax.expression, scope, expected);
    case "new":
      return syntax.anonymous
        ? typeAnonymousClass(syntax, scope, expected)
        : typeNew(syntax, scope, expected);
    case "while":
    case "doWhile":
      return typeLoop(syntax, scope);
    case "return":
      return typeReturn(syntax, scope);
    case "throw":
    case "try":
      return session.refuse(position, "exceptions");
    case "unsupported":
      return session.refuse(position, syntax.feature);
  }
}

function typeTuple({ elements, position }: Of<"tuple">, scope: Scope, expected?: ScalaType): Tree {
  const parts = expectedParts(expected, "tuple");
  const hints = parts?.length === elements.length ? parts : [];
  const trees = elements.map((element, index) => {
    const hint = hints.at(index);
    if (!hint) return infer(element, scope);
    const tree = infer(element, scope, asBound(hint, scope));
    // The whole tuple may yet be converted, if the element is sure not to fit.
    const fitted = scope.session.explore(() => adapt(tree, hint, scope));
    const isMisfit = fitted.errors.length > 0 && !scope.session.obstacleIn(fitted.errors);
    return isMisfit ? tree : fitted.commit();
  });
  return tuple(trees, position, scope);
}

/** Outside its block, scalac knows an instance of a local class only by the class's parents. */
function withoutLocalClasses(tree: Tree, expected: ScalaType | undefined): Tree {
  if (tree.kind !== "block" || (expected && !someLeaf(expected, isVariable))) return tree;
  const classes = tree.statements.flatMap((s) => (s.kind === "defineClass" ? s.symbol : []));
  return classes.length > 0 ? { ...tree, type: doubtingClasses(tree.type, classes) } : tree;
}

function typeLoop(syntax: Of<"while" | "doWhile">, scope: Scope): Tree {
  const { builtins } = scope.session;
  const { position } = syntax;
  const type = builtins.type("Unit");
  const condition = check(syntax.condition, builtins.type("Boolean"), scope);
  const body = check(syntax.body, type, scope);
  if (syntax.kind === "while") return { kind: "while", condition, body, type, position };
  return {
    kind: "while",
    condition: block([body], condition),
    body: unitLiteral(position, scope),
    type,
    position,
  };
}

function typeReturn({ value, position }: Of<"return">, scope: Scope): Tree {
  const { session, owner: method } = scope;
  if (method.kind !== "method" || method.form !== "def" || method.synthetic) {
    return session.error(position, "return is used outside of a method");
  }
  if (!method.declaresResultType) {
    return session.error(position, `${method.name} uses return, so it needs a result type`);
  }
  const { resultType } = method;
  const result = value
    ? check(value, resultType, scope)
    : adapt(unitLiteral(position, scope), resultType, scope);
  return { kind: "return", method, value: result, type: nothingType, position };
}
