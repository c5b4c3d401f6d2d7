import { kinds, type Token } from "./token.js";

/** The part of a statement that is being read, where that changes what a line break means. */
export type Header =
  | "none"
  /** Of a `def`, `val` or `var`, up to its `=`. */
  | "signature"
  | "type"
  /** Of a class, a given or a package, up to its parents. */
  | "class"
  | "parents"
  | "extension"
  | "import"
  /** From `case` to its arrow. */
  | "pattern";

/** A stretch of tokens in brackets, or one that indentation sets off. */
export interface Region {
  /** `inline` is any bracket within which line breaks separate nothing. */
  readonly kind: "braces" | "inline" | "indented";
  readonly content: "statements" | "cases" | "enumerators" | "enumCases";
  /** Fixed in an indented region; elsewhere that of the latest statement. */
  indentation: string;
  header: Header;
  /** What `header` returns to for each new statement or argument. */
  readonly baseHeader: Header;
  /** Cases that stand no further right than their `match`. */
  readonly isFlush: boolean;
  /** The parentheses of `if (...)` and its kin, which a body must follow. */
  readonly isCondition: boolean;
  /** Whether the current statement is an enum, whose body is yet to come. */
  awaitsEnumBody: boolean;
  ifsWithoutElse: number;
  dosWithoutWhile: number;
}

export function newRegion(
  kind: Region["kind"],
  indentation: string,
  options: Partial<Pick<Region, "content" | "baseHeader" | "isFlush" | "isCondition">> = {},
): Region {
  const { content = "statements", baseHeader = "none" } = options;
  const { isFlush = false, isCondition = false } = options;
  return {
    kind,
    content,
    indentation,
    header: baseHeader,
    baseHeader,
    isFlush,
    isCondition,
    awaitsEnumBody: false,
    ifsWithoutElse: 0,
    dosWithoutWhile: 0,
  };
}

const classStarts = kinds("class trait object enum ENUM_CASE given SIGNED_GIVEN package");

/** Brings the region's view of its current statement up to date. */
export function observe(region: Region, token: Token, previous: Token): void {
  region.header = headerAfter(region, token, previous);
  if (token.kind === "enum") region.awaitsEnumBody = true;
  else if (token.kind === "if" || token.kind === "BARE_IF") region.ifsWithoutElse++;
  else if (token.kind === "else") region.ifsWithoutElse--;
  else if (token.kind === ";" || token.kind === "NEWLINE") {
    region.ifsWithoutElse = 0;
    region.awaitsEnumBody = false;
  }
}

function headerAfter(region: Region, token: Token, previous: Token): Header {
  const { header, baseHeader } = region;
  switch (token.kind) {
    case ";":
    case "NEWLINE":
      return baseHeader;
    case ",":
      return region.kind === "inline" ? baseHeader : header;
    case "def":
    case "val":
    case "var":
      return "signature";
    case "type":
      return previous.kind === "." ? header : "type";
    case "import":
    case "export":
      return "import";
    case "extension":
      return "extension";
    case "case":
      return "pattern";
    case "extends":
    case "new":
      return header === "pattern" ? header : "parents";
    case "=":
    case "<-":
      return header === "type" ? header : "none";
    case "=>":
      return header === "pattern" || header === "parents" ? "none" : header;
    case "else":
    case "then":
      return "none";
    default:
      return classStarts.has(token.kind) && (header === "none" || header === "class")
        ? "class"
        : header;
  }
}
