import { hasErrors, type OutputFile, warningAt } from "@proofbridge/core";
import type { Isabelle, IsabelleResults, ProvingOptions, TheoryRequest } from "../api.js";
import {
  assetFiles,
  mapItems,
  type RenderedTheory,
  renderTheory,
  sessionFiles,
  supportFiles,
  withProof,
} from "../render.js";
import { outerName } from "../syntax/print-command.js";
import { type Item, prose, type Theory } from "../translate/item.js";
import { defaultTimeout, type Session, translateSession } from "../translate/session.js";
import { Audit } from "./audit.js";
import { build, type Failure, type Place } from "./build.js";

/** The driver's command that reports on an item once Isabelle is past it. */
function auditOf({ command, role }: Item): string | undefined {
  if (role?.kind === "script") return "audit_script";
  if (command.kind === "type mapping") return "audit";
  return "shows" in command ? `audit ${outerName(command.name)}` : undefined;
}

function lean(item: Item): Item {
  return item.command.kind === "datatype"
    ? { ...item, command: { ...item.command, lean: true } }
    : item;
}

/** One program on its way through Isabelle. */
class Run {
  readonly session: Session;
  readonly audit: Audit;
  readonly files = new Map<string, RenderedTheory>();
  readonly timeout: number;
  /** For each item that Isabelle is given, the item of the session that it is about. */
  private readonly subjects = new Map<Item, Item>();

  constructor(
    request: TheoryRequest,
    private readonly options: ProvingOptions,
  ) {
    this.timeout = request.timeout ?? defaultTimeout;
    this.session = translateSession(request, true);
    this.audit = new Audit(this.timeout, this.isLenient, options.onOutcome);
    for (const [obligation, cause] of this.session.refusals) {
      const reason = `Isabelle cannot state this, because ${cause}`;
      this.audit.settleObligation(obligation, { status: "unknown", reason, milliseconds: 0 });
    }
    if (hasErrors(this.session.diagnostics)) return;
    for (const theory of this.session.theories)
      this.files.set(theory.name, renderTheory(this.driven(theory)));
  }

  itemAt({ theory, line }: Place): Item | undefined {
    const given = this.files.get(theory)?.itemAt(line);
    return given && this.subjects.get(given);
  }

  results(failures: readonly Failure[]): IsabelleResults {
    const own = failures.filter(({ place }) => !place || this.files.has(place.theory));
    const foreign = failures.filter(({ place }) => place?.theory.startsWith("Proofbridge"));
    for (const { place, message } of [...own, ...foreign]) {
      this.audit.recordFailure(place && this.itemAt(place), message);
    }
    const cause = [...own, ...foreign][0]?.message.split("\n")[0] ?? "an annotation is faulty";
    for (const item of this.session.theories.flatMap(({ items }) => items)) {
      this.audit.settle(item, {
        status: "unknown",
        reason: `Isabelle did not get this far: ${cause}`,
        milliseconds: 0,
      });
    }
    const lenient = warningAt(
      undefined,
      "--isabelle:strict=off assumes the library's contracts and the mappings",
    );
    return {
      outcomes: this.audit.outcomes,
      mappings: this.audit.mappings,
      diagnostics: [
        ...this.session.diagnostics,
        ...(this.isLenient ? [lenient] : []),
        ...this.audit.diagnostics,
      ],
      dump: this.dump(),
    };
  }

  private get isLenient(): boolean {
    return this.options.strict === false;
  }

  private driven({ name, imports, items }: Theory): Theory {
    const verbatim = (text: string): Item => ({ command: { kind: "verbatim", text } });
    const given = items.flatMap((item) => {
      const { role } = item;
      const isAssumed = this.isLenient && role?.kind === "contract" && role.of.origin === "library";
      const report = auditOf(item);
      const parts = [
        isAssumed ? withProof(item, { kind: "attempt", methods: ["assumed"] }) : lean(item),
        ...(report ? [verbatim(report)] : []),
      ];
      for (const part of parts) this.subjects.set(part, item);
      return parts;
    });
    const settings = this.isLenient ? [verbatim('declare [[mapping_method = "assumed"]]')] : [];
    return {
      name,
      imports: [...imports, "Proofbridge_Driver"],
      items: [verbatim("audit"), ...settings, ...given],
    };
  }

  /** What was assumed is only attempted in the dump, so the proofs that were found may fail there. */
  private dump(): OutputFile[] {
    const found = mapItems(this.session, (item): Item[] => {
      const { command, role } = item;
      const method = this.audit.methodOf(item);
      if (!("proof" in command) || method === "assumed") return [item];
      if (command.kind === "mapping_lemma") {
        if (!method)
          return [
            prose(
              `The mapping of ${role && "of" in role ? role.of.qualifiedName : command.name} was not proved.`,
            ),
          ];
        if (this.isLenient) return [item];
        return [
          {
            ...item,
            command: {
              ...command,
              kind: "lemma",
              attribute: ["mapping"],
              proof: { kind: "by", method },
            },
          },
        ];
      }
      if (!method) return [withProof(item, { kind: "oops" })];
      return [
        withProof(
          item,
          this.isLenient ? { kind: "attempt", methods: [method] } : { kind: "by", method },
        ),
      ];
    });
    return sessionFiles(found);
  }
}

/** Several programs in one process. Their names, and those of their scripts, must differ. */
export async function proveAllWithIsabelle(
  isabelle: Isabelle,
  requests: readonly TheoryRequest[],
  options: ProvingOptions = {},
): Promise<IsabelleResults[]> {
  const runs = requests.map((request) => new Run(request, options));
  const byTheory = new Map(
    runs.flatMap((run) => [...run.files.keys()].map((name) => [name, run] as const)),
  );
  if (byTheory.size === 0) return runs.map((run) => run.results([]));

  const libraries = new Set(runs.flatMap(({ session }) => [...session.libraries]));
  const total = requests.flatMap(({ obligations }) =>
    obligations.filter(({ decided }) => !decided),
  ).length;
  const largest = Math.max(
    ...runs.map(({ session }) => session.theories.flatMap(({ items }) => items).length),
  );
  const failures = await build(
    isabelle,
    {
      files: [
        ...runs.flatMap((run) => [...run.files.values()]),
        ...supportFiles(libraries),
        ...assetFiles(["Proofbridge_Driver.thy", "driver.ML"]),
      ],
      theories: [...byTheory.keys()],
      needsBase: libraries.has("words") || libraries.has("bags"),
      patience: 300 + largest + 3 * Math.max(...runs.map((run) => run.timeout)),
      onEvent: (event) => {
        const run = byTheory.get(event.theory);
        const item = run?.itemAt(event);
        if (item) run?.audit.record(item, event);
        const done = runs.reduce((count, { audit }) => count + audit.outcomes.size, 0);
        options.onProgress?.(`Isabelle: ${done} of ${total} obligations`);
      },
    },
    options,
  );
  return runs.map((run) => run.results(failures));
}

/** Tries every obligation in one run of `isabelle build`, each within its own time limit. */
export async function proveWithIsabelle(
  isabelle: Isabelle,
  request: TheoryRequest,
  options: ProvingOptions = {},
): Promise<IsabelleResults> {
  const [results] = await proveAllWithIsabelle(isabelle, [request], options);
  return results;
}
