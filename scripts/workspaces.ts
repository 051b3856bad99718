import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

export type ExportTarget = string | { [condition: string]: ExportTarget };

export interface Workspace {
  /** From the root, as in `packages/parser`. */
  folder: string;
  name: string;
  exports: Record<string, ExportTarget>;
  private?: boolean;
}

/** The workspaces that go into the root package. A private one has a build of its own. */
export function publicWorkspaces(): Workspace[] {
  return readdirSync("packages")
    .map((name) => join("packages", name))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), folder }))
    .filter((workspace: Workspace) => !workspace.private);
}
