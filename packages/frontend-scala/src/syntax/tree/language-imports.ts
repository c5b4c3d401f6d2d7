import type { Import } from "../ast.js";
import { kinds } from "../tokens/token.js";
import type { Builder } from "./builder.js";

/** These only permit or forbid something. The rest change layout, literals or resolution. */
const harmless = kinds(`
  3.3 adhocExtensions deprecated dynamics existentials experimental fewerBraces higherKinds
  implicitConversions macros postfixOps reflectiveCalls strictEquality symbolLiterals unsafeNulls`);

/** scalac knows a language import by its spelling, and a wildcard turns nothing on. */
const languagePath = /^(?:(?:_root_\.)?scala\.)?language(?:\.experimental|\.deprecated)?$/;

export function checkLanguageImport(builder: Builder, { path, selectors }: Import): void {
  if (!languagePath.test(path.map(({ name }) => name).join("."))) return;
  for (const selector of selectors) {
    if (selector.kind !== "named" || selector.rename === "_" || harmless.has(selector.name))
      continue;
    const feature = `language imports that change Scala 3.3's rules, such as '${selector.name}',`;
    builder.problems.decline(selector.position, feature);
  }
}
