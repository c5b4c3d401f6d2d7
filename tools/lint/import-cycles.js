// An ESLint rule: an import may lie on a cycle only within one of the named recursions.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import typescript from "typescript";

/** The file that a statement loads at run time, if it is one of the package's. */
function loadedBy(file, specifier, isTypeOnly) {
  if (isTypeOnly || !specifier?.startsWith(".")) return undefined;
  const target = resolve(dirname(file), specifier.replace(/\.js$/, ".ts"));
  return existsSync(target) ? target : undefined;
}

const known = new Map();

function importsOf(file) {
  if (!known.has(file)) {
    const text = readFileSync(file, "utf8");
    const { statements } = typescript.createSourceFile(file, text, typescript.ScriptTarget.Latest);
    const loaded = statements.flatMap(
      ({ moduleSpecifier, importClause, isTypeOnly }) =>
        loadedBy(file, moduleSpecifier?.text, isTypeOnly || importClause?.isTypeOnly) ?? [],
    );
    known.set(file, loaded);
  }
  return known.get(file);
}

/** A shortest chain of imports between two files, with both ends. */
function chain(from, to) {
  const paths = new Map([[from, [from]]]);
  for (const [file, path] of paths) {
    if (file === to) return path;
    for (const next of importsOf(file)) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return undefined;
}

export const importCycles = {
  meta: {
    type: "problem",
    schema: [{ type: "object", additionalProperties: { type: "array" } }],
    messages: { cycle: "This import closes a cycle that is no named recursion: {{files}}" },
  },
  create({ filename, cwd, options: [recursions], report }) {
    const named = (file) => relative(cwd, file).replaceAll(sep, "/");
    const isIn = (paths, file) => paths.some((path) => named(file).startsWith(path));
    const check = (node) => {
      const isTypeOnly = (node.importKind ?? node.exportKind) === "type";
      const target = loadedBy(filename, node.source?.value, isTypeOnly);
      const isNamed = (paths) => isIn(paths, filename) && isIn(paths, target);
      if (!target || Object.values(recursions).some(isNamed)) return;
      const files = chain(target, filename)?.map(named).join(" > ");
      if (files) report({ node, messageId: "cycle", data: { files } });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
