import { expect, it } from "vitest";
import { nativeStatus } from "../src/backend.js";

it.each([
  ["4.8.9", "4.8.9 has not been tested; install 4.8.12 or later"],
  ["4.8.12", undefined],
  ["4.15.3", undefined],
  [undefined, "put `z3` on PATH; on Debian or Ubuntu, `apt install z3`"],
])("advises on z3 %s", (version, advice) => {
  const status = nativeStatus({ kind: "smt-z3", command: "z3", version });
  expect([status.found, status.advice]).toEqual([version !== undefined, advice]);
});
