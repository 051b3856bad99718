import { fileURLToPath, pathToFileURL } from "node:url";

const IGNORES_CASE = process.platform === "win32" || process.platform === "darwin";

/** Gives `undefined` for a document that is no file, such as one that was never saved. */
export const pathOf = (uri: string): string | undefined =>
  uri.startsWith("file:") ? fileURLToPath(uri) : undefined;

export const uriOf = (path: string): string => pathToFileURL(path).href;

/** The same for each spelling of a URI. The editor, Node and TypeScript all escape different characters. */
export function keyOf(uri: string): string {
  const name = pathOf(uri) ?? uri;
  return IGNORES_CASE ? name.toLowerCase() : name;
}

/** The name by which the typed text knows a document. */
export const fileNameOf = (uri: string): string => (pathOf(uri) ?? uri).replaceAll("\\", "/");
