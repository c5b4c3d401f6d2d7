import type { Token } from "./token.js";

/** What the parser sets off without brackets: `case ... =>`, `if ... then` and `for ... yield`. */
export type ImpliedKind = "pattern" | "condition" | "enumerators";

/** A stretch of tokens that has its own rules for line breaks. */
export interface Region {
  readonly kind: "indented" | "braces" | "parentheses" | ImpliedKind;
  /** The index of its first token, which is its bracket if it has one. */
  readonly start: number;
  /** The white space that lines are compared with. In brackets the first line break sets it. */
  width: string | undefined;
  /** Of an indented class body, the depth of members that stand further in than its `self =>`. */
  memberWidth?: string;
  /** Of an indented region, the kind of the token before it. */
  readonly prefix: string;
  /** Of an indented region, how much deeper than `width` its lines have stood. */
  otherWidths: Set<string> | undefined;
  ifsWithoutElse: number;
}

export function newRegion(
  kind: Region["kind"],
  start: number,
  width?: string,
  prefix = "",
): Region {
  return { kind, start, width, prefix, otherWidths: undefined, ifsWithoutElse: 0 };
}

/** The depth that what lies inside the region starts from. */
export function innerWidth({ memberWidth, width }: Region): string {
  return memberWidth ?? width ?? "";
}

export function isImplied({ kind }: Region): boolean {
  return kind === "pattern" || kind === "condition" || kind === "enumerators";
}

export function isInline({ kind }: Region): boolean {
  return kind === "parentheses" || kind === "condition";
}

/** Widths are ordered as prefixes, so a tab is neither more nor less than any number of spaces. */
export function isDeeper(width: string, than: string): boolean {
  return width.length > than.length && width.startsWith(than);
}

/** Whether the token's line stands at a depth that the indented region has not met. */
export function isNewDepth(region: Region, { indentation }: Token): boolean {
  return (
    region.kind === "indented" &&
    isDeeper(indentation, region.width ?? "") &&
    !region.otherWidths?.has(indentation)
  );
}

export function differByOneSpace(left: string, right: string): boolean {
  return left === `${right} ` || right === `${left} `;
}
