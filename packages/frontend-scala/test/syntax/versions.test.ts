import { expect, it } from "vitest";
import { readFiles } from "../../src/read-files.js";

const inObject = (name, body) => ({
  path: `${name}.scala`,
  text: `object ${name} {\n  def f(a: Boolean, n: Int) = {\n    var x = 0\n${body.replace(/^/gm, "    ")}\n  }\n}\n`,
});

function read(bodies, options = {}) {
  const sources = bodies.map((body, index) => inObject(`File${index}`, body));
  const { units, diagnostics, typed } = readFiles(sources, options);
  const all = [...diagnostics, ...(typed?.diagnostics ?? [])];
  const count = (wanted) => all.filter(({ severity }) => severity === wanted).length;
  expect(
    diagnostics.filter(
      ({ severity, message }) => severity === "warning" && !message.includes("--scala"),
    ),
  ).toEqual([]);
  return {
    versions: units.map(({ scala }) => scala),
    warnings: count("warning"),
    errors: count("error"),
  };
}

const twice = "if (a)\n  x += 1\n  x += 1\nx";
const loose = "val b =\n  n + 1\n  val c = b + 1\nc";

it.each([
  twice,
  "if (a)\n  if (n > 0) x = 1\nelse x = 2",
  "val y = n\n- 1\ny",
  "val y =\n  n\n  1\ny",
  "val y =\n  1 + n\n.toLong",
  "def g(y: Int = 1) = (z: Int) => z\ng()\n  (n)",
  'val s = """\\u0041"""',
])("takes Scala 3's reading of %j, and warns that Scala 2's works too", (body) => {
  expect(read([body])).toEqual({ versions: [3], warnings: 1, errors: 0 });
});

it.each([
  "if (a) {\n  x += 1\n  x += 1\n}",
  "if (a)\n  x += 1\nelse\n  x += 2",
  "if a then\n  x += 1\n  x += 1",
  "a\n  && a",
  "def g(y: Int) =\n  x += 1\n  y",
  "n match {\n  case 0 =>\n    x += 1\n    x += 1\n  case _ =>\n}",
])("says nothing of %j, which has one reading that works", (body) => {
  expect(read([body])).toEqual({ versions: [3], warnings: 0, errors: 0 });
});

it.each([
  loose,
  "val r: Int = {\n  if (a)\n    x = 1\n    x\n}",
  "assert(a)\n  (n, n)",
  "assert(a)\n- n",
  "val g = { y: Int =>\n  y + 1\n}",
  "val g = { n: Int =>\n  n + 1\n}",
])("takes Scala 2's reading of %j, which scalac 3 must reject", (body) => {
  expect(read([body])).toEqual({ versions: [2], warnings: 1, errors: 0 });
});

it.each(["val y =\n  n\n  true\ny + 1", "val using = 1\nassert(using > n)"])(
  "keeps to Scala 3 in %j, whose error may be our own",
  (body) => {
    expect(read([body])).toEqual({ versions: [3], warnings: 1, errors: 1 });
  },
);

it.each([`def g() { }\n${twice}`, "do x += 1 while (x < n)", "val given = 1"])(
  "knows %j for Scala 2 by its syntax",
  (body) => {
    expect(read([body])).toEqual({ versions: [2], warnings: 0, errors: 0 });
    expect(read([body], { scala: 3 }).errors).toBeGreaterThan(0);
  },
);

it("decides for each file alone", () => {
  expect(read([loose, twice, "x"]).versions).toEqual([2, 3, 3]);
});

it.each([2, 3])("reads all as Scala %i if told to, with no warning", (scala) => {
  expect(read([twice, "x"], { scala })).toEqual({
    versions: [scala, scala],
    warnings: 0,
    errors: 0,
  });
});
