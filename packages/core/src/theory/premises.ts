import { partsOf } from "../analysis/dependencies.js";
import type { Call } from "../ir/expression.js";
import type { Id } from "../ir/id.js";
import type { FunctionDefinition } from "../ir/program.js";
import {
  substituteType,
  type Type,
  typeKey,
  type TypeSubstitution,
  typeSubstitution,
} from "../ir/type.js";
import { isPremise } from "./backing.js";
import { calleesAmong, callsIn } from "./calls.js";
import { contractOf, expressionsIn, renamed, type Statement } from "./statement.js";
import type { Theory } from "./theory.js";

/** The contract of a trusted function, at the types of some call. */
export interface Premise {
  readonly definition: FunctionDefinition;
  readonly statement: Statement;
}

/** Polymorphic recursion through contracts would otherwise give ever more instances. */
const mostInstances = 2000;

export class TrustedContracts {
  /** The functions that lead to a trusted contract. */
  private readonly leading = new Set<Id>();

  constructor(private readonly theory: Theory) {
    for (const component of theory.components) {
      const members = component.flatMap((group) => group.members);
      const leads = (definition: FunctionDefinition): boolean =>
        (isPremise(definition) && definition.postcondition !== undefined) ||
        calleesAmong(partsOf(definition)).some((id) => this.leading.has(id));
      if (members.some(leads)) for (const { id } of members) this.leading.add(id);
    }
  }

  /** The contracts that a statement reaches. `owner` may not rest on its own. */
  premisesOf(statement: Statement, owner: Id): Premise[] {
    const instances = new Map<string, { callee: Id; types: readonly Type[] }>();
    const notice = (calls: readonly Call[], types: TypeSubstitution): void => {
      for (const { callee, typeArguments } of calls) {
        if (!this.leading.has(callee) || instances.size > mostInstances) continue;
        const actual = typeArguments.map((type) => substituteType(type, types));
        instances.set(callee + actual.map(typeKey).join(), { callee, types: actual });
      }
    };
    notice(callsIn(expressionsIn(statement)), new Map());
    const premises: Premise[] = [];
    for (const { callee, types } of instances.values()) {
      const definition = this.theory.definitions.functionOf(callee);
      const substitution = typeSubstitution(definition.typeParameters, types);
      notice(callsIn(partsOf(definition)), substitution);
      const instance =
        isPremise(definition) && callee !== owner && this.instance(definition, substitution);
      if (instance) premises.push({ definition, statement: instance });
    }
    return premises;
  }

  private instance(definition: FunctionDefinition, types: TypeSubstitution): Statement | undefined {
    const { invariantsOf, definitions } = this.theory;
    const contract = contractOf(definition, invariantsOf(definition.id), definitions);
    return contract && renamed(contract, types);
  }
}
