// A link holds the code in its fragment, which no server sees.
import type { Source } from "../messages";

export function toFragment({ code, language, optimize }: Source): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  const base64 = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#language=${language}&optimize=${optimize}&code=${base64}`;
}

/** Reads a link. Gives undefined if its code is damaged. */
export function fromFragment(fields: URLSearchParams): Source | undefined {
  try {
    const bytes = atob(fields.get("code")!.replaceAll("-", "+").replaceAll("_", "/"));
    return {
      code: new TextDecoder("utf-8", { fatal: true }).decode(
        Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
      ),
      language: fields.get("language") === "ts" ? "ts" : "js",
      optimize: fields.get("optimize") !== "false",
    };
  } catch {
    return undefined;
  }
}
