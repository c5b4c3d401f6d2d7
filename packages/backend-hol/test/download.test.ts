import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { install, pinnedRelease } from "../src/isabelle/download.js";

const scratch = mkdtempSync(join(tmpdir(), "download-"));
const bodies = new Map<string, Buffer>();

const server = createServer((request, response) => {
  const body = bodies.get(request.url.split("?")[0]);
  if (!body) return response.writeHead(404).end();
  response.writeHead(200, { "content-length": body.length });
  if (!request.url.includes("?")) return response.end(body);
  return response.write(
    body.subarray(0, 20),
    () => request.url.endsWith("cut") && response.destroy(),
  );
});

beforeAll(async () => {
  mkdirSync(join(scratch, "Release", "bin"), { recursive: true });
  writeFileSync(join(scratch, "Release", "bin", "isabelle"), "the command");
  bodies.set("/release", execFileSync("tar", ["-czf", "-", "-C", scratch, "Release"]));
  bodies.set("/rubbish", Buffer.from("not an archive at all"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
});

afterAll(() => {
  server.closeAllConnections();
  server.close();
  rmSync(scratch, { recursive: true });
});

function release(path: string, changes = {}) {
  const sha256 = createHash("sha256")
    .update(bodies.get(path.split("?")[0]) ?? "")
    .digest("base64");
  return {
    name: "Release",
    url: `http://127.0.0.1:${server.address().port}${path}`,
    sha256,
    ...changes,
  };
}

test("installs a release and shows progress", async () => {
  const folder = mkdtempSync(join(scratch, "with space "));
  const progress = [];
  const home = await install(release("/release"), folder, {
    onProgress: (text) => progress.push(text),
  });
  expect(readFileSync(join(home, "bin", "isabelle"), "utf8")).toBe("the command");
  expect(readdirSync(folder)).toEqual(["Release"]);
  expect(progress).toEqual(["Downloading Release: 0 of 0 MB", "Unpacking Release"]);
});

test.each([
  ["a wrong checksum", "/release", { sha256: "AAAA" }, /checksum/],
  ["a missing file", "/missing", {}, /404/],
  ["a broken connection", "/release?cut", {}, /was not installed/],
  ["what is no archive", "/rubbish", {}, /tar failed/],
  ["an archive of something else", "/release", { name: "Other" }, /holds no Isabelle/],
])("leaves nothing behind after %s", async (_, path, changes, message) => {
  const folder = mkdtempSync(join(scratch, "failed-"));
  await expect(install(release(path, changes), folder)).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual([]);
});

test("leaves nothing behind when it is interrupted", async () => {
  const folder = mkdtempSync(join(scratch, "stopped-"));
  const stop = new AbortController();
  const supervision = { signal: stop.signal, onProgress: () => stop.abort() };
  await expect(install(release("/release?stall"), folder, supervision)).rejects.toThrow(/abort/);
  expect(readdirSync(folder)).toEqual([]);
});

test("does not replace a folder of the user's", async () => {
  const folder = mkdtempSync(join(scratch, "taken-"));
  mkdirSync(join(folder, "Release", "notes"), { recursive: true });
  await expect(install(release("/release"), folder)).rejects.toThrow(/was not installed/);
  expect(existsSync(join(folder, "Release", "notes"))).toBe(true);
});

test("a release is pinned for Linux only", () => {
  expect(Buffer.from(pinnedRelease("linux", "arm64").sha256, "base64")).toHaveLength(32);
  expect(pinnedRelease("darwin", "arm64")).toBeUndefined();
});
