import { basename } from "node:path";
import { expect, test } from "vitest";
import { parseScalaExpression } from "../../src/syntax/parse.js";
import { typeLibrary, typeProgram } from "../../src/typer/index.js";
import { isInPrelude, realMemberOf } from "../../src/typer/names/real-members.js";
import { realNames } from "../../src/typer/names/real-names.js";
import { showDefinition } from "./show-tree.js";
import { library, parse, typeTexts } from "./support.js";

const shown = ({ definitions }) => definitions.flatMap(showDefinition);

test("the whole library is well typed", () => {
  const program = typeLibrary(library);
  expect(program.diagnostics).toEqual([]);
  expect(shown(program).length).toBeGreaterThan(200);
});

test("the prelude declares no member that Scala's own type lacks", () => {
  const classes = typeLibrary(library).definitions.filter((d) => d.kind === "class");
  const declared = classes.filter(isInPrelude).flatMap((symbol) => {
    const row = realNames(symbol.form === "object" ? "objects" : "classes", symbol.name);
    const members = row ? symbol.members.filter((m) => !m.access && !m.extension) : [];
    return members.map(({ name }) => [`${symbol.name}.${name}`, realMemberOf(symbol, name)]);
  });
  expect(declared.length).toBeGreaterThan(100);
  expect(declared.filter(([, real]) => !real)).toEqual([]);
});

test("a run loads only the library files that the program names", () => {
  const loaded: string[] = [];
  const watched = {
    ...library,
    load: (path: string) => (loaded.push(basename(path)), library.load(path)),
  };
  const text = `import leon.lang._; import leon.collection._
    object A { def f(o: Option[Int]) = (o == o).holds }`;
  expect(typeProgram([parse("A.scala", text)], watched).diagnostics).toEqual([]);
  expect(loaded).toContain("Option.scala");
  for (const unused of ["List.scala", "Map.scala", "BigInt.scala"])
    expect(loaded).not.toContain(unused);
});

test("the user's definitions hide the library's from the user, but not from the library", () => {
  const program = typeTexts(
    "package leon.lang { case class Some(flag: Boolean) }",
    "case class BigInt(); object A { def f = leon.lang.Some(true) }",
    "object B { def g = leon.collection.List(1).headOption }",
  );
  const g = program.definitions.at(-1).members[0];
  expect(showDefinition(g.body.callee).join()).toContain("Some[T](");
  expect(shown(program)[0]).toBe("f: Some = Some(true)");
  expect(program.diagnostics).toEqual([]);
});

test("the library's intrinsic mark means nothing in the user's code", () => {
  const program = typeTexts(`import proofbridge.intrinsic
    object A { @intrinsic("add") def f(a: Int, b: Int) = a; def g = f(1, 2) }`);
  expect(shown(program)).not.toContain("g: Int = add(1, 2)");
  expect(program.definitions[0].members[0].intrinsic).toBeUndefined();
});

test("files see each other, and an import beats a definition in another file", () => {
  const program = typeTexts(
    "package p; object A { def f = B.g + h }; def h = 1; def k = 1",
    "package p; object C { def k = true }; import C._; object B { def g: Int = A.f; def m = k }",
  );
  expect(program.diagnostics).toEqual([]);
  expect(shown(program)).toContain("m: Boolean = C.k");
});

test("an expression sees the program's objects and imports", () => {
  const unit = parse(
    "A.scala",
    "package p; import leon.collection._; object A { def f(xs: List[BigInt]) = xs }",
  );
  const { expression } = parseScalaExpression({ path: "--expr", text: "f(Nil()) == A.f(List())" });
  const program = typeProgram([unit], library, expression);
  expect(program.diagnostics).toEqual([]);
  expect(showDefinition(program.expression)).toEqual([
    "expression: Boolean = equals(A.f(Nil[BigInt]()), A.f((Nil[BigInt](): List[BigInt])))",
  ]);
});

test("annotations are named alike from both libraries, with their arguments by name", () => {
  const program = typeTexts(`import stainless.annotation.{induct => byInduction, _}
    object A { @byInduction @isabelle.proof("""(a
      |b)""".stripMargin, kind = "post" + "condition") def f = 1 }`);
  expect(program.definitions[0].members[0].annotations).toMatchObject([
    { name: "induct", arguments: {} },
    { name: "isabelle.proof", arguments: { method: "(a\nb)", kind: "postcondition" } },
  ]);
});
