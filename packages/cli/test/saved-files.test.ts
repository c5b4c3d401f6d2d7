import { join } from "node:path";
import { expect, it } from "vitest";
import { sharedSession } from "./support/command.js";
import { scratch } from "./support/scratch.js";

const verify = sharedSession();

const clean = `import leon.lang._
object Größe {
  // Ein Maß.
  def prüfe(größe: BigInt): BigInt = 10 / größe
}
`;
const utf16 = Buffer.from(`\ufeff${clean}`, "utf16le");

function verifyBytes(content, name = "A.scala") {
  return verify(join(scratch({ [name]: content }), name));
}

function essence({ obligations, diagnostics }) {
  return {
    errors: diagnostics.filter(({ severity }) => severity === "error"),
    obligations: obligations.map(({ function: name, position, counterexample }) => [
      name,
      position.line,
      position.column,
      counterexample,
    ]),
  };
}

it.each([
  ["a byte-order mark", `\ufeff${clean}`],
  ["UTF-16", utf16],
  ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ["CRLF", clean.replaceAll("\n", "\r\n")],
  ["tabs", clean.replaceAll("  ", "\t\t")],
  ["no final newline", clean.trimEnd()],
  ["spaces and accents in its path", clean, "my files/Größe 2.scala"],
])("a file with %s gives the clean file's result", async (_, content, name) => {
  const expected = essence(await verifyBytes(clean));
  expect(expected.obligations).toEqual([
    ["Größe.prüfe", 4, expect.any(Number), { größe: "BigInt(0)" }],
  ]);
  expect(essence(await verifyBytes(content, name))).toEqual(expected);
});

it.each([
  ["a legacy code page", Buffer.from(clean, "latin1"), /UTF-8/],
  ["typographic quotes", "object A { def s = “text” }", /quot/],
  ["a class file", Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 0x3d, 0, 0, 1]), /binary|text/],
])("%s gets a message that names it", async (_, content, cause) => {
  const { diagnostics } = await verifyBytes(content);
  expect(diagnostics[0].message).toMatch(cause);
});
