// The names and modules that only the typed text may use.
import { posix } from "node:path";
import type { Lowered } from "../lowering/lower";
import { HELPERS, RUNTIME } from "../lowering/modules";
import { GENERATED_PREFIX } from "../lowering/writer";

export const GENERATED_NAME = new RegExp(`${GENERATED_PREFIX.replace("$", "\\$")}[\\w$]*`, "g");

/** The `dist` that holds a module, without the way to its package, which differs behind a symbolic link. */
const folderOf = (path: string): string =>
  path.replace(/^.*node_modules\/|(?<=\/dist\/)(?!.*\/dist\/).*/g, "");
const HELPER_FOLDER = folderOf(HELPERS);
const PRIVATE = [HELPER_FOLDER, folderOf(RUNTIME), "pipe-adverbs/runtime/internal/"];

export const isHelperFile = (fileName: string): boolean => fileName.includes(HELPER_FOLDER);

/** Whether `specifier` reaches past our public entries. */
export function isPrivateModule(specifier: string, importer: string): boolean {
  const path = specifier.startsWith(".") ? posix.join(posix.dirname(importer), specifier) : specifier;
  return PRIVATE.some((folder) => `${path}/`.includes(folder));
}

/** A copy of an answer, with the source's words in place of generated names in all of its strings. */
export function relabelled<Answer>(file: Lowered | undefined, answer: Answer): Answer {
  const json = JSON.stringify(answer);
  if (!json?.includes(GENERATED_PREFIX)) return answer;
  const label = (name: string): string => file?.output.labels.get(name) ?? "topic";
  return JSON.parse(json, (_, value) =>
    typeof value === "string" ? value.replace(GENERATED_NAME, label) : value,
  );
}
