import { readFile } from "node:fs/promises";

/** Reads UTF-8, or UTF-16 that starts with a byte-order mark. Drops the mark, and refuses other encodings. */
export async function readText(file: string): Promise<string> {
  const bytes = await readFile(file);
  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // UTF-32, and UTF-16 with no mark, decode without an error but are full of NULs.
    if (!text.slice(0, 2).includes("\0")) return text;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  throw new Error(`The file is not ${encoding.toUpperCase()} text. Save it as UTF-8.`);
}
