import type { Term } from "../encoding/terms.js";
import type { Path } from "../encoding/translator.js";
import type { Query } from "./query.js";

/** Something that is not yet unrolled, such as a call. A model is exact if it reaches no site. */
export interface Site {
  readonly path: Path;
  /** The rounds that it should wait, if there is anything else to do. */
  delay?: number;
  expand(): void;
}

/** The sites of a query, oldest first. */
export class Frontier {
  private readonly sites = new Set<Site>();
  private readonly blockers = new Map<Site, Term>();

  constructor(private readonly query: Query) {}

  get all(): Site[] {
    return [...this.sites];
  }

  add(site: Site): void {
    if (this.query.decide(site.path.closed) !== false) this.sites.add(site);
  }

  /** Whether the site was still waiting. */
  remove(site: Site): boolean {
    return this.sites.delete(site);
  }

  /** Whether every model reaches the site. */
  isCertain({ path }: Site): boolean {
    return path.open === this.query.terms.true && this.query.decide(path.closed) === true;
  }

  /** A flag that, if assumed, keeps models away from the site. */
  blockerOf(site: Site): string {
    const { query } = this;
    let blocker = this.blockers.get(site);
    if (!blocker) {
      this.blockers.set(site, (blocker = query.flag("avoid")));
      const closed = query.terms.and([blocker, site.path.closed]);
      query.assume(query.terms.false, { ...site.path, closed });
    }
    return blocker.head;
  }
}
