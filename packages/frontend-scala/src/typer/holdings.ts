/** How the data in an instance uses a type parameter, whatever variance its class declares. */
import { reachable } from "@proofbridge/core";
import type { ClassSymbol, TypeParameterSymbol } from "./symbols.js";
import { baseType, ownType, resolved, type ScalaType, someLeaf } from "./types.js";

/** An instance gives values of the parameter, as a field does, or takes them, as a function does. */
export type Flow = "gives" | "takes";

const opposite = { gives: "takes", takes: "gives" } as const;

class Search {
  private readonly answers = {
    gives: new Map<unknown, boolean>(),
    takes: new Map<unknown, boolean>(),
  };

  inClass(symbol: ClassSymbol, index: number, flow: Flow): boolean {
    const [answers, parameter] = [this.answers[flow], symbol.typeParameters[index]];
    // What a recursive class does only by way of itself, it does not do.
    if (!answers.has(parameter))
      answers.set(parameter, false).set(parameter, this.inInstances(symbol, index, flow));
    return !!answers.get(parameter);
  }

  private inInstances(symbol: ClassSymbol, index: number, flow: Flow): boolean {
    const parameter = symbol.typeParameters[index];
    const isAllowed = parameter.variance !== (flow === "gives" ? "contravariant" : "covariant");
    if (symbol.intrinsic !== undefined)
      return ["array", "function"].includes(symbol.intrinsic) ? isAllowed : flow === "gives";
    return [...reachable([symbol], ({ children }) => children)].some((subclass) => {
      const passed = baseType(ownType(subclass), symbol)?.arguments[index];
      const own = subclass.typeParameters.find((p) => !!passed && isParameter(passed, p));
      const isAbstract = subclass.form === "trait" || subclass.modifiers.has("abstract");
      const mayHoldMore =
        subclass.owner.kind === "method" || (isAbstract && !subclass.modifiers.has("sealed"));
      if (isAllowed && (mayHoldMore || (!own && passed?.kind !== "nothing"))) return true;
      return !!own && this.inFields(subclass, own, flow);
    });
  }

  private inFields(symbol: ClassSymbol, parameter: TypeParameterSymbol, flow: Flow): boolean {
    const stored = [...symbol.fields, ...symbol.members].flatMap((member) =>
      member.kind === "method" && member.form !== "def" ? [member.resultType] : [],
    );
    return stored.some((type) => this.inType(type, parameter, flow));
  }

  private inType(type: ScalaType, parameter: TypeParameterSymbol, flow: Flow): boolean {
    const actual = resolved(type);
    if (actual.kind !== "class") return flow === "gives" && isParameter(actual, parameter);
    return actual.arguments.some(
      (argument, index) =>
        someLeaf(argument, (leaf) => isParameter(leaf, parameter)) &&
        ((this.inType(argument, parameter, flow) && this.inClass(actual.symbol, index, "gives")) ||
          (this.inType(argument, parameter, opposite[flow]) &&
            this.inClass(actual.symbol, index, "takes"))),
    );
  }
}

function isParameter(type: ScalaType, symbol: TypeParameterSymbol): boolean {
  const actual = resolved(type);
  return actual.kind === "parameter" && actual.symbol === symbol;
}

/** Whether an instance of the class may give, or take, values of the type parameter at the index. */
export function hasFlow(symbol: ClassSymbol, index: number, flow: Flow): boolean {
  return new Search().inClass(symbol, index, flow);
}
