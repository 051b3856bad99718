// Finds the tools of a package, and runs the check for each of their needs.
import { basename, join } from "node:path";
import { isFile } from "@pipe-adverbs/disk/files";
import { readJson } from "@pipe-adverbs/disk/json";
import { assertToolVersion, isAtLeast } from "@pipe-adverbs/parser/tool-version";
import { applies } from "./checks/conditions";
import { checkLeaves } from "./checks/leaves";
import { checkRewrites } from "./checks/rewrites";
import { checkAvoids, checkOutdated, checkSets } from "./checks/settings";
import { tokensOfTypeScript } from "./checks/tokens";
import { checkUses } from "./checks/uses";
import { checkWraps } from "./checks/wraps";
import { FileFault } from "./config/item";
import { installedManifest } from "./config/read";
import { findConfigs } from "./find-configs";
import type { Finding, Subject } from "./finding";
import { hasOurPackage, type Package } from "./project";
import { matches } from "./shell";
import type { Need, Tool } from "./tool";
import { TOOLS } from "./tools";

/** What is said of one tool, or of the project as a whole. */
export interface Section {
  name: string;
  page: string;
  /** Not set for what concerns all packages. */
  owner?: Package;
  findings: Finding[];
}

export type Context = Pick<Subject, "reader" | "token" | "show">;

export function examinePackage(owner: Package, context: Context): Section[] {
  const sections = TOOLS.flatMap((tool): Section[] => {
    const findings = findingsOf(tool, owner, context);
    return findings.length > 0 ? [{ name: tool.name, page: tool.page, owner, findings }] : [];
  });
  const unknown = owner.commands.filter(({ words }) => /^\$(?!npm_)/.test(words[0].text));
  const findings = unknown.map(({ script, words }): Finding => ({
    status: "unsure",
    says: `The script "${script}" runs ${words[0].text}. Look that tool up in the manual.`,
  }));
  return [
    ...sections,
    ...(findings.length > 0 ? [{ name: "Scripts", page: "tools.md", owner, findings }] : []),
  ];
}

/** If some members of a workspace depend on our package and the root does not, the others have no pipes. */
export function packagesToExamine(project: Package): Package[] {
  const users = project.members.filter(hasOurPackage);
  return [project, ...(users.length > 0 ? users : project.members)];
}

export const faultFinding = ({ path, line, message }: FileFault, show: Context["show"]): Finding => ({
  status: "to do",
  says: `${show(path)}:${line}: ${message}`,
});

function findingsOf(tool: Tool, owner: Package, context: Context): Finding[] {
  try {
    const subject = subjectFor(tool, owner, context);
    if (!isFound(subject)) return [];
    if (tool.verdict === "not tried") {
      const names = tool.packages!.filter((name) => owner.dependencies.has(name));
      return [{ status: "unsure", says: `${names.join(", ")}: ${tool.note}` }];
    }
    const findings = [...checkVersion(subject), ...subject.check()];
    if (findings.length === 0 && subject.commands.length === 0 && tool.note)
      findings.push({ status: "note", says: tool.note });
    if (tool.readsTsconfig)
      findings.push({ status: findings[0]?.status ?? "ok", tokens: tokensOfTypeScript(subject) });
    return findings;
  } catch (error) {
    if (error instanceof FileFault) return [faultFinding(error, context.show)];
    throw error;
  }
}

function isFound({ tool, owner, commands, configs }: Subject): boolean {
  const borrowed = tool.config?.borrows?.replace("*", "") ?? "\0";
  const isOwn = configs.some(
    ({ file: { path } }) => path.startsWith(join(owner.folder, "/")) && !basename(path).startsWith(borrowed),
  );
  // The root of a workspace often holds the tools of its members.
  const isListed = owner.members.length === 0 || tool.config?.isInherited || tool.verdict !== "works";
  return (
    commands.length > 0 ||
    isOwn ||
    (isListed && tool.packages?.some((name) => owner.dependencies.has(name))) === true
  );
}

function subjectFor(
  tool: Tool,
  owner: Package,
  context: Context,
  isRelied = false,
  config?: string,
): Subject {
  const { reader } = context;
  const commands = owner.commands.filter((command) =>
    tool.runs?.some((pattern) => matches(command, pattern)),
  );
  const given = config && (isFile(config) ? [reader.read(config)] : []);
  const subject: Subject = {
    ...context,
    tool,
    owner,
    commands,
    isRelied,
    configs: given || (tool.config ? findConfigs(tool.config, owner, commands, reader) : []),
    other: (name, path) =>
      subjectFor(
        TOOLS.find((each) => each.name === name)!,
        owner,
        context,
        true,
        path,
      ),
    check: () => checkNeeds(subject),
  };
  return subject;
}

function checkNeeds(subject: Subject): Finding[] {
  const findings: Finding[] = [];
  for (const need of subject.tool.needs.filter(({ when }) => applies(when, subject))) {
    findings.push(...check(need, subject));
    if (need.kind === "outdated" && findings.length > 0) break;
  }
  return findings;
}

function check(need: Need, subject: Subject): Finding[] {
  switch (need.kind) {
    case "uses":
      return checkUses(need, subject);
    case "sets":
      return checkSets(need, subject);
    case "avoids":
      return checkAvoids(need, subject);
    case "outdated":
      return checkOutdated(need, subject);
    case "wraps":
      return checkWraps(need, subject);
    case "rewrites":
      return checkRewrites(need, subject);
    case "leaves":
      return checkLeaves(need, subject);
    case "includes": {
      const other = subject.other(need.tool);
      return other.configs.length > 0 ? other.check() : [{ status: "to do", says: need.withoutConfig }];
    }
  }
}

function checkVersion({ tool: { peer }, owner }: Subject): Finding[] {
  const manifest = peer && installedManifest(peer, owner.folder);
  const version = manifest && readJson(manifest).version;
  // The upper bound on TypeScript is that of the plugins. `pipe-tsc` has none.
  if (typeof version !== "string" || (peer === "typescript" && isAtLeast(version, "7"))) return [];
  try {
    assertToolVersion("pipe-adverbs", peer!, version);
    return [];
  } catch (error) {
    return [{ status: "to do", says: (error as Error).message, install: `${peer}@latest` }];
  }
}
