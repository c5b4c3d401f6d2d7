import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function folderOf(file: string): string | undefined {
  return /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
}

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`${name} is bundled, but has no licence file`);
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
}

/** A file that is itself a bundle names its packages in comments, and its package has their licences. */
function inlinedNotices(file: string, folder: string): string[] {
  const comments = readFileSync(file, "utf8").matchAll(
    /^\/\/ node_modules\/((?:@[^/]+\/)?[^/]+)/gm,
  );
  return [...comments].map(([, name]) => {
    const sections = readFileSync(join(folder, "THIRD-PARTY-NOTICES.md"), "utf8").split(/^## /m);
    const section = sections.find((text) => text.startsWith(`${name}@`));
    if (section === undefined) throw new Error(`${file} holds ${name}, but not its licence`);
    return `${section.trim()}\n`;
  });
}

/** The licences of the packages that these bundled files come from, which ask to go along. */
export function writeNotices(bundledFiles: readonly string[]): void {
  const notices = [...new Set(bundledFiles)].flatMap((file) => {
    const folder = folderOf(file);
    return folder === undefined ? [] : [noticeOf(folder), ...inlinedNotices(file, folder)];
  });
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", [...new Set(notices)].sort().join("\n\n"));
}
