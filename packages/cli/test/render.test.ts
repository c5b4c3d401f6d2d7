import { stripVTControlCharacters } from "node:util";
import { describe, expect, it, vi } from "vitest";
import { reportOf } from "../src/api/outcome.js";
import { Page } from "../src/render/page.js";
import { ProgressLine } from "../src/render/progress.js";
import { renderResults } from "../src/render/report.js";
import { painter, wantsColor } from "../src/render/style.js";

const at = (line, column) => ({ file: "A.scala", line, column });
const pageOf = (text, color = false) => new Page(painter(color), new Map([["A.scala", text]]));

function excerpt(text, position) {
  const finding = { position, label: "error", tone: "red", message: "no" };
  return pageOf(text).finding(finding).split("\n").slice(1);
}

describe("excerpts", () => {
  it.each([
    ["a tab", "\tval x", 6, " val x", 5],
    ["a character outside the basic plane", "𝔸 + x", 5, "𝔸 + x", 4],
    ["wide characters", "変数 + x", 6, "変数 + x", 7],
    ["a terminal escape", '"\x1b[2J" + x', 10, '"\ufffd[2J" + x', 9],
  ])("put the caret in place after %s", (_, text, column, shown, offset) => {
    expect(excerpt(`first\r\n${text}\r\n`, at(2, column))).toEqual([
      `    2 | ${shown}`,
      `      | ${" ".repeat(offset)}^`,
    ]);
  });

  it("show a window of a long line", () => {
    const [line, caret] = excerpt(`${"a".repeat(5000)}X${"b".repeat(5000)}`, at(1, 5001));
    expect(line.length).toBeLessThan(140);
    expect(line[caret.indexOf("^")]).toBe("X");
  });

  it("are left out where the text is not at hand", () => {
    expect(excerpt("", { file: "List.scala", line: 3, column: 1 })).toEqual([]);
  });
});

describe("a verification", () => {
  const common = { kind: "postcondition", assumes: [], milliseconds: 5 };
  const obligations = [
    {
      ...common,
      function: "A.bad",
      position: at(1, 5),
      status: "invalid",
      solver: "z3",
      counterexample: { x: "BigInt(0)" },
      confirmed: false,
    },
    { ...common, function: "A.hard", position: at(2, 5), status: "unknown", reason: "Try more." },
    {
      ...common,
      function: "A.good",
      position: at(3, 5),
      status: "valid",
      solver: "z3",
      cached: true,
      assumes: ["the contract of A.outside"],
      proof: ["by induction on xs", "lemma f(ys) == ys, by induction on ys"],
    },
  ];
  const render = (listed, color = false) =>
    renderResults(
      { command: "verify", files: [] },
      reportOf("invalid", { obligations: listed }),
      pageOf("def bad\ndef hard\ndef good", color),
      1234,
    );

  it("shows proofs, reasons, counterexamples, a table and what is assumed", async () => {
    await expect(render(obligations)).toMatchFileSnapshot("expected/verification.txt");
  });

  it("reads the same in colour", () => {
    expect(render(obligations, true)).not.toBe(render(obligations));
    expect(stripVTControlCharacters(render(obligations, true))).toBe(render(obligations));
  });

  it("keeps a long table to what needs attention", () => {
    const many = Array(300).fill({
      ...common,
      function: "A.ok",
      position: at(1, 1),
      status: "valid",
    });
    const text = render([...many, obligations[0]]);
    expect(text).not.toContain("A.ok");
    expect(text).toContain("300 valid, 1 invalid");
  });
});

it.each([
  [true, undefined, {}, true],
  [false, undefined, {}, false],
  [true, undefined, { NO_COLOR: "1" }, false],
  [true, undefined, { TERM: "dumb" }, false],
  [false, undefined, { FORCE_COLOR: "1" }, true],
  [true, false, { FORCE_COLOR: "1" }, false],
])("colour on terminal=%s, flag=%s, %o is %s", (isTTY, flag, environment, expected) => {
  expect(wantsColor({ isTTY }, flag, environment)).toBe(expected);
});

it.each([
  [true, ["\r[1/4] proving (0 s)\x1b[K", "\r\x1b[K"]],
  [false, []],
])("the progress line on terminal=%s", (isTTY, expected) => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  const written = [];
  const line = new ProgressLine({ isTTY, columns: 80, write: (text) => written.push(text) });
  line.update({ activity: "proving", done: 1, total: 4 });
  vi.advanceTimersByTime(300);
  line.erase();
  vi.useRealTimers();
  expect(written).toEqual(expected);
});
