/**
 * The untyped syntax tree, the same for Scala 2 and Scala 3. The parser has already
 * - resolved precedence and associativity, and dropped grouping parentheses;
 * - expanded `_` placeholders into lambdas, and `for` into `map`, `flatMap`, `withFilter` and
 *   `foreach`; the names that it makes up hold a `$`, as in `x$1`;
 * - folded a minus sign into the number after it, and checked the number's range;
 * - removed backquotes, `end` markers and every trace of indentation.
 */
import type { Position } from "@proofbridge/core";

/** Where the construct starts, unless its type says otherwise. */
type Node<Kind extends string, Fields = unknown> = Readonly<
  { kind: Kind; position: Position; extent?: Extent } & Fields
>;

/** Where the first and the last token start. Statements and blocks have one, but not the library's. */
export interface Extent {
  readonly first: Position;
  readonly last: Position;
}

export type ScalaVersion = 2 | 3;

export interface Name {
  readonly name: string;
  readonly position: Position;
}

export interface CompilationUnit {
  readonly file: string;
  /** Whose rules the file was read by. */
  readonly scala: ScalaVersion;
  /** A `package` clause holds all that follows it. */
  readonly statements: readonly Statement[];
}

export type Statement = Definition | Import | Package | Expression;

/** `package a.b`, with or without a body of its own. */
export type Package = Node<"package", { path: readonly Name[]; statements: readonly Statement[] }>;

/** One clause: `import a.b, c.d` gives two. `import a.b` has the path `a` and the selector `b`. */
export type Import = Node<
  "import",
  { path: readonly Name[]; selectors: readonly ImportSelector[]; isExport: boolean }
>;

export type ImportSelector =
  /** `rename` is `_` where the name is hidden. */
  | Node<"named", { name: string; rename?: string }>
  | Node<"wildcard">
  | Node<"givens", { type?: TypeTree }>;

export type Modifier =
  | "abstract"
  | "case"
  | "erased"
  | "final"
  | "implicit"
  | "infix"
  | "inline"
  | "lazy"
  | "opaque"
  | "open"
  | "override"
  | "private"
  | "protected"
  | "sealed"
  | "transparent";

/** `@isabelle.typ(name = "x")` has the type `isabelle.typ`. */
export interface Annotation {
  readonly type: TypeTree;
  readonly arguments: readonly Argument[];
  readonly position: Position;
}

export interface Annotated {
  readonly modifiers: readonly Modifier[];
  /** The `X` of `private[X]` or `protected[X]`, which may be `this`. */
  readonly accessQualifier?: Name;
  readonly annotations: readonly Annotation[];
  /** The doc comment's text, without its delimiters and margin. */
  readonly doc?: string;
}

/** A definition's position is that of its name, where it has one. */
export type Definition =
  | ClassDefinition
  | FunctionDefinition
  | ValueDefinition
  | PatternDefinition
  | TypeDefinition
  | GivenDefinition
  | Extension;

/** An enum's cases are `enumCase` definitions in its body; `case A, B` gives two. */
export type ClassDefinition = Node<
  "classDefinition",
  Annotated & {
    form: "class" | "trait" | "object" | "packageObject" | "enum" | "enumCase";
    name: string;
    typeParameters: readonly TypeParameter[];
    /** As in `class C private[p] (x: Int)`. */
    constructorAccess?: { readonly modifier: Modifier; readonly qualifier?: Name };
    parameterLists: readonly ParameterList[];
    template: Template;
  }
>;

export interface Template {
  readonly parents: readonly Parent[];
  /** `self =>` or `self: T =>` */
  readonly self?: Name & { readonly type?: TypeTree };
  readonly body: readonly Statement[];
}

export interface Parent {
  readonly type: TypeTree;
  readonly argumentLists: readonly (readonly Argument[])[];
  readonly position: Position;
}

/** `def f() { ... }` has the result type `Unit`. A secondary constructor is named `this`. */
export type FunctionDefinition = Node<
  "functionDefinition",
  Annotated & {
    name: string;
    typeParameters: readonly TypeParameter[];
    parameterLists: readonly ParameterList[];
    resultType?: TypeTree;
    body?: Expression;
  }
>;

/** `val x: T = e` or `var x = e`; `val a, b = e` gives two. */
export type ValueDefinition = Node<
  "valueDefinition",
  Annotated & { mutable: boolean; name: string; type?: TypeTree; value?: Expression }
>;

/** `val (a, b) = e`, `val _ = e`: any pattern but a lone name. */
export type PatternDefinition = Node<
  "patternDefinition",
  Annotated & { mutable: boolean; pattern: Pattern; type?: TypeTree; value: Expression }
>;

export type TypeDefinition = Node<
  "typeDefinition",
  Annotated & {
    name: string;
    typeParameters: readonly TypeParameter[];
    alias?: TypeTree;
    lowerBound?: TypeTree;
    upperBound?: TypeTree;
  }
>;

/** `given T = value`, or `given T with { ... }`, whose value is a `new` with a body. */
export type GivenDefinition = Node<
  "givenDefinition",
  Annotated & {
    name?: string;
    typeParameters: readonly TypeParameter[];
    parameterLists: readonly ParameterList[];
    type: TypeTree;
    value?: Expression;
    /** Written with a body and without `=`, so that it defines a class. */
    isStructural: boolean;
  }
>;

/** The receiver is the one parameter of the one `plain` list. */
export type Extension = Node<
  "extension",
  {
    typeParameters: readonly TypeParameter[];
    parameterLists: readonly ParameterList[];
    methods: readonly FunctionDefinition[];
  }
>;

export interface TypeParameter extends Name {
  readonly variance: "invariant" | "covariant" | "contravariant";
  readonly annotations: readonly Annotation[];
  /** Those of a higher-kinded parameter, `F[_]`. */
  readonly typeParameters: readonly TypeParameter[];
  readonly lowerBound?: TypeTree;
  readonly upperBound?: TypeTree;
  readonly contextBounds: readonly TypeTree[];
  readonly viewBounds: readonly TypeTree[];
}

export interface ParameterList {
  readonly mode: "plain" | "implicit" | "using";
  readonly parameters: readonly Parameter[];
}

/** A nameless `using` parameter gets a made-up name. */
export interface Parameter extends Name, Annotated {
  readonly type: TypeTree;
  readonly field?: "val" | "var";
  readonly default?: Expression;
}

export type TypeTree =
  /** `a.b.C` */
  | Node<"namedType", { path: readonly Name[] }>
  /** Also `A op B`, for any operator but `|` and `&`. */
  | Node<"appliedType", { constructor: TypeTree; arguments: readonly TypeTree[] }>
  | Node<"tupleType", { elements: readonly TypeTree[] }>
  /** `contextual` for `?=>`. `names` are those of a dependent function, `(x: A) => B`. */
  | Node<
      "functionType",
      {
        parameters: readonly TypeTree[];
        result: TypeTree;
        contextual: boolean;
        names?: readonly string[];
      }
    >
  | Node<"byNameType", { type: TypeTree }>
  | Node<"repeatedType", { type: TypeTree }>
  | Node<"wildcardType", { lowerBound?: TypeTree; upperBound?: TypeTree }>
  | Node<"annotatedType", { type: TypeTree; annotation: Annotation }>
  /** `a.b.type` and `this.type` */
  | Node<"singletonType", { path: readonly Name[] }>
  /** `A with B` and `A & B` */
  | Node<"intersectionType", { left: TypeTree; right: TypeTree }>
  | Node<"unionType", { left: TypeTree; right: TypeTree }>
  | Node<"literalType", { value: Literal }>
  | Unsupported;

export type Literal =
  /** In decimal and signed, so `0xFFFFFFFF` is "-1". Text keeps the tree plain JSON. */
  | { readonly type: "int" | "long"; readonly value: string; readonly written?: WrittenNumber }
  | { readonly type: "boolean"; readonly value: boolean }
  /** A UTF-16 code unit. */
  | { readonly type: "char"; readonly value: number }
  | { readonly type: "string" | "symbol"; readonly value: string }
  /** As written. */
  | { readonly type: "float" | "double"; readonly value: string }
  | { readonly type: "unit" | "null" };

/** A whole number before it is cut to a width. It had the suffix `L` if its type is `long`. */
export interface WrittenNumber {
  /** In decimal, whatever the radix. */
  readonly magnitude: string;
  readonly radix: 2 | 10 | 16;
  readonly negative: boolean;
}

/** Parsed only to be refused. `feature` is a plural noun: "type projections". */
export type Unsupported = Node<"unsupported", { feature: string }>;

export type Expression =
  | Node<"literal", { value: Literal }>
  /** `s"a${x}b"`: one more part than arguments. */
  | Node<
      "interpolation",
      { interpolator: string; parts: readonly string[]; arguments: readonly Expression[] }
    >
  | Node<"identifier", { name: string }>
  | Node<"this", { qualifier?: string }>
  /** Only as the qualifier of a `select`. */
  | Node<"super", { qualifier?: string; parent?: string }>
  /** Also the postfix `e holds`. `namePosition` is where the name stands. */
  | Node<
      "select",
      {
        qualifier: Expression;
        name: string;
        namePosition: Position;
        /**
         * In `for ((a, b) <- xs)`, the test that Scala 3.3 first passes to `xs.withFilter`. It is
         * always true, so the call matters only where the user has defined that method.
         */
        idleFilter?: Expression;
        /** In a `for`, whether a pattern without `case` is tested, which Scala 3.4 has stopped. */
        hasImpliedTest?: boolean;
        /** In a `for`, how many calls back a `withFilter` tested the pattern that this one uses. */
        callsSinceTest?: number;
      }
    >
  /** `f { ... }` has the block, or the `caseLambda`, as its one argument. */
  | Node<"apply", { callee: Expression; arguments: readonly Argument[]; using: boolean }>
  | Node<"typeApply", { callee: Expression; typeArguments: readonly TypeTree[] }>
  | Infix
  | Node<"prefix", { operator: "-" | "+" | "!" | "~"; operand: Expression }>
  /** To a variable, a field, or an `apply` as in `a(i) = x`. */
  | Node<"assign", { target: Expression; value: Expression }>
  | Node<"tuple", { elements: readonly Expression[] }>
  /** Its value is that of the last statement if that is an expression, and otherwise `()`. */
  | Node<"block", { statements: readonly Statement[] }>
  | Node<"if", { condition: Expression; whenTrue: Expression; whenFalse?: Expression }>
  | Node<"match", { scrutinee: Expression; cases: readonly Case[]; keywordPosition: Position }>
  /** `contextual` for `implicit x => e`. */
  | Node<
      "lambda",
      { parameters: readonly LambdaParameter[]; body: Expression; contextual: boolean }
    >
  /** `{ case ... }` */
  | Node<"caseLambda", { cases: readonly Case[] }>
  /** `f _` */
  | Node<"eta", { method: Expression }>
  | Node<"ascription", { expression: Expression; type: TypeTree }>
  /** `e: @unchecked` */
  | Node<"annotated", { expression: Expression; annotation: Annotation }>
  /** `anonymous` where there is a body, even an empty one, or there are several parents. */
  | Node<"new", { template: Template; anonymous: boolean }>
  | Node<"while", { condition: Expression; body: Expression }>
  | Node<"doWhile", { body: Expression; condition: Expression }>
  | Node<"return", { value?: Expression }>
  | Node<"throw", { value: Expression }>
  | Node<"try", { body: Expression; handler?: Expression; finalizer?: Expression }>
  | Unsupported;

/**
 * `left.operator(right)`, or `right.operator(left)` where it is right-associative. In `a op (b, c)`
 * the right operand is a `tuple`, which may stand for several arguments. `x += 1` is one too.
 */
export type Infix = Node<
  "infix",
  {
    left: Expression;
    operator: string;
    operatorPosition: Position;
    typeArguments: readonly TypeTree[];
    right: Expression;
    rightAssociative: boolean;
    /**
     * Whether the argument, which is `left` if right-associative, has parentheses of its own. Then
     * `a op ((b, c))` passes one pair, `a op (())` the unit, and `a op (x = 1)` a named argument.
     */
    groupedArgument?: boolean;
  }
>;

export interface Argument {
  readonly name?: Name;
  readonly value: Expression;
  /** `xs: _*` or `xs*` */
  readonly spread?: boolean;
}

/** A `_` parameter gets a made-up name. */
export interface LambdaParameter extends Name {
  readonly type?: TypeTree;
}

export interface Case {
  readonly pattern: Pattern;
  readonly guard?: Expression;
  readonly body: Expression;
  readonly position: Position;
}

export type Pattern =
  | Node<"wildcardPattern">
  /** `x @ p`. A lone `x` is `x @ _`, and `x: T` is `x @ (_: T)`. */
  | Node<"bindPattern", { name: string; pattern: Pattern }>
  /** `p: T`, where `p` is nearly always `_`. */
  | Node<"typedPattern", { pattern: Pattern; type: TypeTree }>
  | Node<"literalPattern", { value: Literal }>
  /** `Nil`, `a.b`, or a name in backquotes. The reference is an `identifier` or a `select`. */
  | Node<"stablePattern", { reference: Expression }>
  /** `C(p, q)`, and `p :: q` for `::(p, q)`. */
  | Node<
      "applyPattern",
      { reference: Expression; typeArguments: readonly TypeTree[]; arguments: readonly Pattern[] }
    >
  | Node<"tuplePattern", { elements: readonly Pattern[] }>
  | Node<"alternativePattern", { alternatives: readonly Pattern[] }>
  /** `_*`; `xs*` and `xs @ _*` bind one. */
  | Node<"restPattern">
  | Unsupported;
