import { errorAt, Refusal, type SourceFile } from "@proofbridge/core";
import { limits } from "./limits.js";

const saveAsUtf8 = "save the file as UTF-8";

/**
 * Reads UTF-8 or UTF-16, with or without a byte-order mark, and keeps line ends as they are, since a
 * string in triple quotes holds them. Any other encoding is refused, since guessing a code page could change names and strings.
 */
export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  const refuse = (message: string, textBefore = ""): never => {
    const lines = normalize(textBefore).split(/\r*\n|\r/);
    const position = {
      file: path,
      line: lines.length,
      column: [...lines[lines.length - 1]].length + 1,
    };
    throw new Refusal([errorAt(position, message)]);
  };
  if (bytes.length > limits.fileBytes) {
    refuse(`the file is too large: the limit is ${limits.fileBytes / 2 ** 20} MiB`);
  }

  const encoding = detectEncoding(bytes);
  if (encoding === "utf-32") refuse(`the file is encoded as UTF-32: ${saveAsUtf8}`);
  const text = new TextDecoder(encoding).decode(bytes);
  const nul = text.indexOf("\0");
  if (nul >= 0)
    refuse("the file holds a NUL byte, so it is not Scala source text", text.slice(0, nul));
  if (text.includes("\uFFFD") && !isWellFormed(bytes, encoding)) {
    refuse(
      encoding === "utf-8"
        ? `this is not UTF-8; the file seems to use a legacy code page such as Windows-1252: ${saveAsUtf8}`
        : `this is not valid UTF-16: ${saveAsUtf8}`,
      text.slice(0, text.indexOf("\uFFFD")),
    );
  }
  return { path, text: normalize(text) };
}

/** Old DOS editors end a file with Ctrl-Z, and some tools add a second byte-order mark. */
function normalize(text: string): string {
  const body = text.endsWith("\x1A") ? text.slice(0, -1) : text;
  return body.replace(/^\uFEFF+/, "");
}

/** Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII. */
function detectEncoding([first, second, third, fourth]: Uint8Array): string {
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  if (isLittleEndian) return third === 0 && fourth === 0 ? "utf-32" : "utf-16le";
  if (first === 0 && second === 0 && (third > 0 || fourth > 0)) return "utf-32";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "utf-16be" : "utf-8";
}

function isWellFormed(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
