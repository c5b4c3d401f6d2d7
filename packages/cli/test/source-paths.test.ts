import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, it } from "vitest";
import { findSources } from "../src/disk/source-paths.js";
import { scratch } from "./support/scratch.js";

it("finds each source once, in order, past hidden folders and loops of links", () => {
  const root = scratch({ "B.scala": "", "a b/A.scala": "", ".git/C.scala": "", "notes.txt": "" });
  symlinkSync(root, join(root, "a b", "loop"));
  symlinkSync("gone", join(root, "dangling"));
  const { files, problems } = findSources([root, join(root, "B.scala"), join(root, "a b")]);
  expect(files.map((file) => relative(root, file))).toEqual(["B.scala", "a b/A.scala"]);
  expect(problems).toEqual([]);
});

it("names every path that gives no source", () => {
  const root = scratch({ "notes.txt": "" });
  const { problems } = findSources([root, join(root, "Gone.scala"), "/dev/null"]);
  expect(problems.map(({ message }) => message)).toEqual([
    `the folder ${root} holds no .scala file`,
    `cannot read ${root}/Gone.scala: no such file or directory`,
    "/dev/null is neither a file nor a folder",
  ]);
});
