import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it } from "vitest";
import { DiskStore } from "../../src/cache/index.js";

let root;
beforeEach(() => void (root = fs.mkdtempSync(join(tmpdir(), "proofbridge-"))));
afterEach(() => fs.rmSync(root, { recursive: true }));

const open = (version = "1") => new DiskStore(root, version);

function entryFiles() {
  const folder = join(root, fs.readdirSync(root)[0]);
  return fs.readdirSync(folder).map((name) => join(folder, name));
}

it("keeps entries for the same version only", () => {
  open().set("key", { text: "two\nlines" });
  expect(open().get("key")).toEqual({ text: "two\nlines" });
  expect(open().get("other")).toBeUndefined();
  expect(open("2").get("key")).toBeUndefined();
});

it("forgets an entry that was cut off or changed at any byte, and takes it anew", () => {
  open().set("key", 1234);
  const [file] = entryFiles();
  const whole = fs.readFileSync(file);
  for (let index = 0; index < whole.length; index++) {
    for (const damaged of [whole.subarray(0, index), whole.with(index, whole[index] ^ 1)]) {
      fs.writeFileSync(file, damaged);
      expect(open().get("key")).toBeUndefined();
    }
  }
  open().set("key", 1234);
  expect(open().get("key")).toBe(1234);
});

it("does not take one key's entry for another's", () => {
  open().set("a", 1);
  open().set("b", 2);
  const [first, second] = entryFiles();
  fs.copyFileSync(first, second);
  expect([open().get("a"), open().get("b")].filter(Boolean)).toHaveLength(1);
});

it("merges the entries of two runs at once", () => {
  const [left, right] = [open(), open()];
  left.set("a", 1);
  right.set("b", 2);
  left.set("c", 3);
  expect(["a", "b", "c"].map((key) => open().get(key))).toEqual([1, 2, 3]);
});

it("works from memory where it cannot write", () => {
  // Unlike a folder's permissions, this stops the superuser too.
  fs.writeFileSync(join(root, "file"), "");
  const store = new DiskStore(join(root, "file", "cache"), "1");
  store.set("key", 1);
  expect(store.get("key")).toBe(1);
});

it("removes versions that have long been idle, and nothing else", () => {
  open("old").set("key", 1);
  fs.mkdirSync(join(root, "notes"));
  for (const name of fs.readdirSync(root)) fs.utimesSync(join(root, name), 0, 0);
  open("recent").set("key", 2);
  open("new").set("key", 3);
  expect(["old", "recent"].map((version) => open(version).get("key"))).toEqual([undefined, 2]);
  expect(fs.readdirSync(root)).toContain("notes");
});
