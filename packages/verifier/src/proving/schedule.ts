import { type FunctionDefinition, type Id, reachable, stronglyConnected } from "@proofbridge/core";
import { isLemma } from "@proofbridge/core/theory";
import { GroupRun, type Session } from "./group-run.js";

/** The part of its time that an obligation may use before the lemmas after it are proved. */
const shareBeforeLaterLemmas = 0.75;

/** Runs each group after those that it needs, and as many at once as that allows. */
export class Schedule {
  readonly runs: readonly GroupRun[];
  private readonly lemmas: readonly Id[];

  constructor(private readonly session: Session) {
    const { prepared, selected } = session;
    const isOnOffer = ({ id, origin }: FunctionDefinition): boolean =>
      origin === "library" || selected.has(id);
    this.lemmas = prepared.program.functions
      .filter((f) => isOnOffer(f) && isLemma(f))
      .map(({ id }) => id);
    // A better measure may use any derived function.
    const derived = prepared.program.functions.filter(({ origin }) => origin === "derived");
    const roots = [...selected, ...this.lemmas, ...derived.map(({ id }) => id)];
    const needed = reachable(roots, (id) => prepared.dependenciesOf(id));
    this.runs = prepared.groups
      .filter(({ functions }) => needed.has(functions[0].id))
      .map((group) => new GroupRun(group, session));
  }

  async run(): Promise<void> {
    const runOf = new Map(
      this.runs.flatMap((run) => run.group.functions.map(({ id }) => [id, run] as const)),
    );
    const needs = (run: GroupRun): GroupRun[] =>
      run.dependencies.flatMap((id) => runOf.get(id) ?? []);
    // What owes nothing comes first, so that all of the library is there for everyone.
    const idleFirst = this.runs.toSorted(
      (a, b) => Number(a.shown.length > 0) - Number(b.shown.length > 0),
    );
    const order = stronglyConnected(idleFirst, needs).flat();
    const rankOf = new Map(order.map((run, rank) => [run, rank]));
    const lemmaRank = (id: Id): number => rankOf.get(runOf.get(id) as GroupRun) ?? 0;
    const lastLemma = this.lemmas.reduce((last, id) => Math.max(last, lemmaRank(id)), -1);

    const finished = new Map<GroupRun, Promise<void>>();
    for (const [rank, run] of order.entries()) {
      // A fixed set of lemmas, whichever happen to be done, gives the same verdicts on every run.
      const lemmas = async (): Promise<Id[]> => {
        const earlier = this.lemmas.filter((id) => lemmaRank(id) < rank);
        await Promise.all(earlier.map((id) => finished.get(runOf.get(id) as GroupRun)));
        return this.proved(earlier);
      };
      const share = rank < lastLemma ? shareBeforeLaterLemmas : 1;
      const ready = Promise.all(needs(run).map((needed) => finished.get(needed)));
      finished.set(
        run,
        ready.then(() => run.run({ share, lemmas })),
      );
    }
    await Promise.all(finished.values());
    await this.retry(
      order,
      (rank) => this.proved(this.lemmas).some((id) => lemmaRank(id) > rank),
      needs,
    );
  }

  /** Tries what is unknown once more, where a later lemma or a dependency has been proved since. */
  private async retry(
    order: readonly GroupRun[],
    hasLaterLemma: (rank: number) => boolean,
    needs: (run: GroupRun) => GroupRun[],
  ): Promise<void> {
    const improved = new Set<GroupRun>();
    for (const [rank, run] of order.entries()) {
      const isAffected = needs(run).some((needed) => improved.has(needed));
      if (this.session.signal?.aborted || !(isAffected || (run.hasUnknown && hasLaterLemma(rank))))
        continue;
      const own = new Set(run.group.functions.map(({ id }) => id));
      const lemmas = this.proved(this.lemmas).filter((id) => !own.has(id));
      await run.run({ share: 1, lemmas: () => Promise.resolve(lemmas) });
      if (!run.hasUnknown) improved.add(run);
    }
  }

  private proved(lemmas: readonly Id[]): Id[] {
    return lemmas.filter((id) => this.session.ledger.standingOf(id)?.contractHoldsEverywhere);
  }
}
