import { threadId } from "node:worker_threads";

/**
 * A display name and an identity in one string, `name#tag`, so that ids compare with `===` and key
 * maps. No output may depend on a tag: printers name things in order of appearance.
 */
export type Id = string & { readonly brand: "Id" };

/** The tag must be unique in the program and hold no `#`. */
export function makeId(name: string, tag: string): Id {
  return `${name}#${tag}` as Id;
}

export function displayName(id: Id): string {
  return id.slice(0, id.lastIndexOf("#"));
}

export type IdSupply = (name: string) => Id;

/** Ids that are the same on every run. Supplies with different prefixes never collide. */
export function idSupply(prefix: string): IdSupply {
  let count = 0;
  return (name) => makeId(name, `${prefix}.${count++}`);
}

/** For passes and provers. Not for ids that are stored and read by another process. */
export const freshId: IdSupply = idSupply(`~${threadId}`);
