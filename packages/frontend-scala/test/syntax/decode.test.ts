import { expect, it } from "vitest";
import { decodeSource } from "../../src/syntax/decode.js";
import { limits } from "../../src/syntax/limits.js";
import { parseScala } from "../../src/syntax/parse.js";

const clean = 'object Größe {\n  val s = "😀"\n}\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

it.each([
  ["UTF-8", Buffer.from(clean)],
  ["a byte-order mark", Buffer.from(`\uFEFF${clean}`)],
  ["a final Ctrl-Z", Buffer.from(`${clean}\x1A`)],
  ["UTF-16LE", utf16(`\uFEFF${clean}`)],
  ["UTF-16BE", utf16(`\uFEFF${clean}`).swap16()],
  ["UTF-16LE with no mark", utf16(clean)],
  ["UTF-16BE with no mark", utf16(clean).swap16()],
])("reads %s", (_, bytes) => {
  expect(decodeSource("a b.scala", bytes)).toEqual({ path: "a b.scala", text: clean });
});

it.each(["\r\n", "\r"])("keeps the line end %j, and the parser takes it as one", (end) => {
  const source = decodeSource("a", Buffer.from(`val a = 1 // b${end}val c = 2${end}`));
  expect(source.text).toContain(end);
  expect(parseScala(source).unit.statements.map(({ position }) => position.line)).toEqual([1, 2]);
});

it("reads an empty file, and a replacement character that is really there", () => {
  expect(decodeSource("a", Buffer.alloc(0)).text).toBe("");
  expect(decodeSource("a", Buffer.from("// \uFFFD")).text).toBe("// \uFFFD");
});

it.each([
  ["a legacy code page", Buffer.from("a\r\nval größe", "latin1"), /legacy code page/, 2, 7],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), /UTF-32/, 1, 1],
  ["half a UTF-16 unit", utf16("\uFEFFab").subarray(0, 5), /not valid UTF-16/, 1, 2],
  ["a binary file", Buffer.from([0x50, 0x4b, 3, 4, 0, 0]), /NUL byte/, 1, 5],
  ["a huge file", Buffer.alloc(limits.fileBytes + 1, 32), /too large/, 1, 1],
])("refuses %s", (_, bytes, message, line, column) => {
  expect(() => decodeSource("a", bytes)).toThrow(
    expect.objectContaining({
      diagnostics: [
        {
          severity: "error",
          message: expect.stringMatching(message),
          position: { file: "a", line, column },
        },
      ],
    }),
  );
});
