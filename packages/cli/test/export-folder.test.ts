import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { writeExport } from "../src/disk/export-folder.js";
import { digest } from "../src/disk/manifest.js";
import { contentsOf, scratch } from "./support/scratch.js";

vi.mock("node:fs", { spy: true });
const { renameSync, writeFileSync } = await vi.importActual("node:fs");

function write(folder, texts, options = {}) {
  const files = Object.entries(texts).map(([path, text]) => ({ path, text }));
  return writeExport({ folder, kind: "ir", files, force: false, ...options });
}

function visible(folder) {
  return Object.fromEntries(Object.entries(contentsOf(folder)).filter(([path]) => path[0] !== "."));
}

/** Lets a file operation work a number of times, and then fail as on a full disk. */
function failAfter(operation, actual, count) {
  for (let call = 0; call < count; call++) operation.mockImplementationOnce(actual);
  operation.mockImplementationOnce(() => {
    throw Object.assign(new Error("ENOSPC"), { errno: -28 });
  });
}

describe("writing an export", () => {
  it("knows its own files when git has turned their line ends, and still sees an edit", () => {
    const folder = scratch({});
    write(folder, { A: "a\nb\n", B: "b\n" });
    writeFileSync(join(folder, "A"), "a\r\nb\r\n");
    writeFileSync(join(folder, "B"), "b\r\n");
    write(folder, { A: "c\n" });
    expect(visible(folder)).toEqual({ A: "c\n" });
    writeFileSync(join(folder, "A"), "c\r\nmine\r\n");
    expect(() => write(folder, { A: "d\n" })).toThrow(/was edited/);
  });

  it("updates its own files, removes stale ones and leaves the user's", () => {
    const folder = scratch({ "Mine.thy": "mine" });
    write(folder, { a: "1", b: "1", "old/c": "1" });
    const { files } = write(folder, { a: "1", b: "2" });
    expect(files.map(({ change }) => change)).toEqual(["unchanged", "written", "removed"]);
    expect(visible(folder)).toEqual({ "Mine.thy": "mine", a: "1", b: "2" });
    expect(fs.readdirSync(folder)).toEqual([".proofbridge-ir.json", "Mine.thy", "a", "b"]);
  });

  it("refuses a file that it did not write, and then writes nothing", () => {
    const folder = scratch({ b: "mine" });
    expect(() => write(folder, { a: "1", b: "1" })).toThrow(/b was not written by.*--force/);
    expect(contentsOf(folder)).toEqual({ b: "mine" });
  });

  it("refuses a file that was edited, until forced", () => {
    const folder = scratch();
    write(folder, { a: "1" });
    writeFileSync(join(folder, "a"), "my proof");
    expect(() => write(folder, { a: "1" })).toThrow("a was edited");
    write(folder, { a: "2" }, { force: true });
    expect(visible(folder)).toEqual({ a: "2" });
  });

  it("keeps a stale file that was edited, even when forced", () => {
    const folder = scratch();
    write(folder, { a: "1" });
    writeFileSync(join(folder, "a"), "my proof");
    const { warnings } = write(folder, { b: "1" }, { force: true });
    expect(warnings[0].message).toContain("is kept");
    expect(visible(folder)).toEqual({ a: "my proof", b: "1" });
  });

  it("leaves the files of another kind of export", () => {
    const folder = scratch();
    write(folder, { a: "1" }, { kind: "smtlib" });
    write(folder, { b: "1" });
    expect(visible(folder)).toEqual({ a: "1", b: "1" });
  });

  it("protects every file when the manifest is damaged", () => {
    const folder = scratch();
    write(folder, { a: "1" });
    writeFileSync(join(folder, ".proofbridge-ir.json"), '{"files": {"a"');
    expect(() => write(folder, { a: "2" })).toThrow("--force");
  });

  it("touches nothing outside the folder, by a link, a name or the manifest", () => {
    const manifest = JSON.stringify({ files: { "../mine": [digest("mine")] } });
    const root = scratch({ mine: "mine", "out/.proofbridge-ir.json": manifest });
    const folder = join(root, "out");
    fs.symlinkSync("../mine", join(folder, "link"));
    fs.symlinkSync("..", join(folder, "up"));
    expect(() => write(folder, { "../mine": "1" }, { force: true })).toThrow("outside");
    expect(() => write(folder, { "up/mine": "1" }, { force: true })).toThrow("in the way");
    expect(() => write(folder, { link: "1" })).toThrow("--force");
    write(folder, { link: "1" }, { force: true });
    expect(fs.readFileSync(join(root, "mine"), "utf8")).toBe("mine");
  });

  it("names the cause where the folder cannot be made", () => {
    const folder = join(scratch({ file: "" }), "file", "out");
    expect(() => write(folder, { a: "1" })).toThrow(/cannot write to .*not a directory/);
  });

  it("changes nothing when the disk fills up", () => {
    const folder = scratch();
    write(folder, { a: "1", b: "1" });
    const before = contentsOf(folder);
    failAfter(fs.writeFileSync, writeFileSync, 2);
    expect(() => write(folder, { a: "2", b: "2" })).toThrow("no space left");
    expect(contentsOf(folder)).toEqual(before);
  });

  it.each([0, 1, 2, 3])("still owns its files if it is cut off after %i renames", (count) => {
    const folder = scratch();
    write(folder, { a: "1", b: "1" });
    failAfter(fs.renameSync, renameSync, count);
    expect(() => write(folder, { a: "2", c: "2" })).toThrow("cannot write");
    write(folder, { a: "3" });
    expect(visible(folder)).toEqual({ a: "3" });
  });
});
