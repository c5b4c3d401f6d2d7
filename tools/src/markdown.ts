import { format } from "prettier";

/** Laid out as the docs are. The first row holds the headings. */
export async function markdownTable([
  headings,
  ...rows
]: readonly (readonly string[])[]): Promise<string> {
  const lines = [headings, headings.map(() => "-"), ...rows].map((row) => `|${row.join("|")}|`);
  return (await format(lines.join("\n"), { parser: "markdown" })).trimEnd();
}
