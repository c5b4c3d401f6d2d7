import { getSystemErrorMap } from "node:util";

/** The system's words for a failed file operation, such as "permission denied". Rethrows the rest. */
export function describeSystemError(error: unknown): string {
  const { errno } = error as NodeJS.ErrnoException;
  const description = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  if (description === undefined) throw error;
  return description;
}
