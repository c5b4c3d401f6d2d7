import type { ClassSymbol } from "../typer/symbols.js";
import { Context } from "./context.js";
import type { Scope } from "./expressions/scope.js";
import { Notes } from "./findings.js";
import { memo } from "./memo.js";

/** The context while typed trees become definitions, which alone may add to the findings. */
export class Translation extends Context {
  readonly findings = new Notes();
  private readonly classScopes = new Map<ClassSymbol, Scope>();
  private readonly waiting = new Map<ClassSymbol, ((scope: Scope) => void)[]>();

  /** The members of a local class can be built only once its definition has been reached. */
  laterInScopeOf(symbol: ClassSymbol, job: (scope: Scope) => void): void {
    const scope = this.classScopes.get(symbol);
    if (scope) this.later(() => job(scope));
    else memo(this.waiting, symbol, () => []).push(job);
  }

  /** False if the class has been defined before, in another copy of the enclosing method. */
  defineLocalClass(symbol: ClassSymbol, scope: Scope): boolean {
    if (this.classScopes.has(symbol)) return false;
    this.classScopes.set(symbol, scope);
    this.findings.hasLocalClasses = true;
    for (const job of this.waiting.get(symbol) ?? []) this.later(() => job(scope));
    return true;
  }
}
