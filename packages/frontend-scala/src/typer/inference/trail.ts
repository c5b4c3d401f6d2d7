import type { TypeVariable } from "../types.js";

interface Snapshot extends Pick<TypeVariable, "lower" | "upper" | "tops" | "instance"> {
  readonly variable: TypeVariable;
  readonly belowCount: number;
  readonly aboveCount: number;
}

/** Undoes changes to type variables. */
export class Trail {
  private trail: Snapshot[] = [];
  private openTransactions = 0;

  /** Undoes the work if it answers false. */
  transaction(work: () => boolean): boolean {
    const { trail } = this;
    const mark = trail.length;
    this.openTransactions++;
    const succeeded = work();
    this.openTransactions--;
    if (!succeeded) while (trail.length > mark) restore(trail.pop() as Snapshot);
    else if (this.openTransactions === 0 && trail.length > 0) this.trail = [];
    return succeeded;
  }

  /** Undoes the work whatever it answers. */
  probe(work: () => boolean): boolean {
    let answer = false;
    this.transaction(() => {
      answer = work();
      return false;
    });
    return answer;
  }

  /** Undoes the work, and gives a way to have its changes back while no others have been made. */
  setAside(work: () => void): () => void {
    const mark = this.trail.length;
    let states: (readonly [TypeVariable, TypeVariable])[] = [];
    this.probe(() => {
      work();
      const changed = new Set(this.trail.slice(mark).map(({ variable }) => variable));
      states = [...changed].map((v) => [v, { ...v, below: [...v.below], above: [...v.above] }]);
      return false;
    });
    return () => {
      for (const [variable, { lower, upper, tops, instance, below, above }] of states) {
        Object.assign(this.changing(variable), { lower, upper, tops, instance });
        variable.below.push(...below.slice(variable.below.length));
        variable.above.push(...above.slice(variable.above.length));
      }
    };
  }

  outsideTransactions<T>(work: () => T): T {
    const { trail, openTransactions } = this;
    this.trail = [];
    this.openTransactions = 0;
    const result = work();
    this.trail = trail;
    this.openTransactions = openTransactions;
    return result;
  }

  /** Notes the variable's state, so that the change that follows can be undone. */
  protected changing(variable: TypeVariable): TypeVariable {
    if (this.openTransactions > 0) {
      const { lower, upper, tops, instance, below, above } = variable;
      this.trail.push({
        variable,
        lower,
        upper,
        tops,
        instance,
        belowCount: below.length,
        aboveCount: above.length,
      });
    }
    return variable;
  }
}

function restore(snapshot: Snapshot): void {
  const { variable } = snapshot;
  variable.lower = snapshot.lower;
  variable.upper = snapshot.upper;
  variable.tops = snapshot.tops;
  variable.instance = snapshot.instance;
  variable.below.length = snapshot.belowCount;
  variable.above.length = snapshot.aboveCount;
}
