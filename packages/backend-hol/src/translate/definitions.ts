import {
  type DatatypeDefinition,
  type Diagnostic,
  type FunctionDefinition,
  type Id,
  warningAt,
} from "@proofbridge/core";
import {
  carriersOfRecursion,
  contractsForTermination,
  type DefinitionGroup,
} from "@proofbridge/core/theory";
import { annotationsOf, codeOf, modernSections } from "./annotations.js";
import { Inexpressible } from "./builtins.js";
import { congruenceLemma } from "./congruence.js";
import { DatatypeChecker, datatypeItems } from "./datatypes.js";
import { GroupTranslator } from "./functions.js";
import { type Item, prose, section, sourceLine } from "./item.js";
import { LemmaTranslator } from "./lemmas.js";
import type { ObligationTranslator } from "./obligations.js";
import type { Vocabulary } from "./vocabulary.js";

/** Writes the theory of definitions: datatypes, functions and their mappings. */
export class DefinitionTranslator {
  private readonly datatypes: (readonly DatatypeDefinition[])[] = [];
  private readonly omissions: Item[] = [];
  private readonly functions: Item[] = [];
  private readonly finished = new Set<Id>();
  private readonly congruent = new Set<Id>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly obligations: ObligationTranslator,
    private readonly diagnostics: Diagnostic[],
  ) {
    const { plan } = vocabulary;
    const checker = new DatatypeChecker(vocabulary);
    for (const group of plan.datatypeGroups) {
      this.unlessInexpressible(group, () => {
        checker.check(group);
        this.datatypes.push(group);
      });
    }
    for (const component of plan.components) {
      for (const group of component.filter(({ members }) => plan.defined.has(members[0].id))) {
        this.unlessInexpressible(group.members, () => this.define(group));
      }
      for (const { id } of component.flatMap(({ members }) => members)) this.finished.add(id);
    }
  }

  /** To be called last: a datatype declares the discriminators that any term has used. */
  items(): Item[] {
    return [
      ...section(
        "Datatypes",
        this.datatypes.flatMap((group) => datatypeItems(group, this.vocabulary)),
      ),
      ...section("Functions", this.functions),
      ...section("Left out", this.omissions),
    ];
  }

  private unlessInexpressible(
    group: readonly (DatatypeDefinition | FunctionDefinition)[],
    translate: () => void,
  ): void {
    try {
      translate();
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      const isConsequence = [...this.vocabulary.refusals.values()].includes(error.message);
      const cause = isConsequence
        ? error.message
        : `${group[0].qualifiedName} is not in HOL: ${error.message}`;
      for (const { id, qualifiedName, position } of group) {
        this.vocabulary.refusals.set(id, cause);
        this.omissions.push(prose(`${qualifiedName} (${sourceLine(position)}), because ${cause}.`));
      }
      if (!isConsequence) {
        const message = `${cause}; it is left out, with all that depends on it`;
        this.diagnostics.push(warningAt(group[0].position, message));
      }
    }
  }

  private define(group: DefinitionGroup): void {
    const translator = new GroupTranslator(group, this.vocabulary);
    const items = translator.items();
    if (group.recursive) this.functions.push(...this.congruences(group));
    if (translator.needsMeasure && group.members[0].termination) {
      this.functions.push(...this.contractsForMeasure(group));
    }
    this.functions.push(...items, ...group.members.flatMap((member) => this.mapping(member)));
  }

  private congruences(group: DefinitionGroup): Item[] {
    return [...carriersOfRecursion(group)].flatMap((id) => {
      if (this.congruent.has(id) || !this.finished.has(id)) return [];
      this.congruent.add(id);
      const carrier = this.vocabulary.definitions.functionOf(id);
      const command = congruenceLemma(carrier, this.vocabulary);
      return command ? [{ command, position: carrier.position }] : [];
    });
  }

  private contractsForMeasure(group: DefinitionGroup): Item[] {
    const { definitions, plan } = this.vocabulary;
    const needed = contractsForTermination(group, definitions, this.finished);
    if (needed.size === 0) return [];
    return [...this.finished]
      .filter((id) => needed.has(id) && plan.defined.has(id))
      .flatMap((id) => this.obligations.contractItems(definitions.functionOf(id)));
  }

  private mapping(definition: FunctionDefinition): Item[] {
    const [annotation] = annotationsOf(definition, "function");
    const isWanted = this.vocabulary.plan.request.mappings?.has(definition.id) ?? true;
    const code = annotation && isWanted && codeOf(annotation, "term", this.diagnostics);
    if (!code) return [];
    const name = this.vocabulary.factName(definition, "mapping");
    try {
      const command = new LemmaTranslator(this.vocabulary).mapping(
        name,
        definition,
        modernSections(code),
      );
      return [
        { command, position: annotation.position, role: { kind: "mapping", of: definition } },
      ];
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      const message = `the mapping of ${definition.qualifiedName} is left out, because ${error.message}`;
      this.diagnostics.push(warningAt(annotation.position, message));
      return [];
    }
  }
}
