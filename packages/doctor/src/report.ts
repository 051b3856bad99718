// Writes the report: a verdict for each tool, and then the steps, as lines of files and as commands.
import { join } from "node:path";
import { foldersUpFrom, isFile } from "@pipe-adverbs/disk/files";
import { inOrder, type Change } from "./config/change";
import { lineAt, type ConfigFile } from "./config/item";
import type { Context, Section } from "./examine";
import type { Finding } from "./finding";
import type { Package } from "./project";

/** A tool has the first of these that any of its findings has. */
const STATUSES: Finding["status"][] = ["to do", "unsure", "ok", "note"];

const INSTALLERS = {
  "pnpm-lock.yaml": "pnpm add --save-dev",
  "yarn.lock": "yarn add --dev",
  "bun.lock": "bun add --dev",
  "bun.lockb": "bun add --dev",
};

export const statusOf = ({ findings }: Section): Finding["status"] =>
  STATUSES.find((status) => findings.some((finding) => finding.status === status))!;

export function report(sections: Section[], show: Context["show"]): string {
  const findings = sections.flatMap((section) => section.findings);
  const changes = findings.flatMap((finding) => finding.changes ?? []);
  const files = new Map(changes.map(({ file }) => [file.path, file]));
  const steps = [...files.values()].flatMap((file) =>
    stepsFor(
      file,
      changes.filter((change) => change.file.path === file.path),
      show(file.path),
    ),
  );
  return [...verdicts(sections, show), ...steps, ...installs(sections, show), summary(sections)].join("\n\n");
}

function verdicts(sections: Section[], show: Context["show"]): string[] {
  const width = Math.max(...sections.map(({ name }) => name.length));
  const owners = [...new Set(sections.map(({ owner }) => owner))];
  const hasSeveral = owners.filter(Boolean).length > 1;

  function linesOf(section: Section): string[] {
    const status = statusOf(section);
    const sentences = [...new Set(section.findings.flatMap(({ says }) => says ?? []))];
    const head = `${status.padEnd(6)}  ${section.name.padEnd(width)}  `;
    if (sentences.length === 0) return [head.trimEnd()];
    sentences.push(`${sentences.pop()} (docs/${section.page})`);
    return sentences.map((sentence, index) => (index === 0 ? head : " ".repeat(head.length)) + sentence);
  }
  if (!hasSeveral) return [sections.flatMap(linesOf).join("\n")];
  return owners.map((owner) => {
    const lines = sections.filter((section) => section.owner === owner).flatMap(linesOf);
    return [...(owner ? [`${show(owner.manifest.file.path)}:`] : []), ...lines].join("\n");
  });
}

/** The steps go from the end of the file to its start, so that no step moves the lines of a later one. */
function stepsFor(file: ConfigFile, all: Change[], name: string): string[] {
  const changes = inOrder(all);
  const { text } = file;
  const marked = (mark: string, lines: string): string =>
    lines.replace(/\r/g, "").replace(/^/gm, `  ${mark} `);
  if (file.isNew) return [`Create ${name}:\n${marked("+", applied(text, changes, 0, text.length).trim())}`];

  const hunks: { start: number; end: number; changes: Change[] }[] = [];
  for (const change of changes) {
    const start = text.slice(0, change.start).lastIndexOf("\n") + 1;
    const end = (text + "\n").indexOf("\n", change.end);
    const last = hunks.at(-1);
    if (last && start <= last.end) Object.assign(last, { end, changes: [...last.changes, change] });
    else hunks.push({ start, end, changes: [change] });
  }
  return hunks.toReversed().map(({ start, end, changes }) => {
    const [before, after] = [text.slice(start, end), applied(text, changes, start, end)].map((each) =>
      each.replace(/\r/g, ""),
    );
    const line = lineAt(text, start);
    if (after.endsWith(`\n${before}`)) {
      return `In ${name}, above line ${line}, add:\n${marked("+", after.slice(0, -before.length - 1))}`;
    }
    return `In ${name}, at line ${line}, change:\n${marked("-", before)}\n${marked("+", after)}`;
  });
}

function applied(text: string, changes: Change[], start: number, end: number): string {
  const pieces = changes.map(
    (change, index) => text.slice(changes[index - 1]?.end ?? start, change.start) + change.text,
  );
  return pieces.join("") + text.slice(changes.at(-1)!.end, end);
}

function installs(sections: Section[], show: Context["show"]): string[] {
  const step = ({ folder, manifest }: Package, name: string): string => {
    const locks = Object.entries(INSTALLERS);
    const [, command = "npm install --save-dev"] =
      foldersUpFrom(folder).flatMap((each) => locks.filter(([lock]) => isFile(join(each, lock))))[0] ?? [];
    return `Beside ${show(manifest.file.path)}, run:\n  $ ${command} ${name}`;
  };
  const steps = sections.flatMap(({ owner, findings }) =>
    findings.flatMap(({ install }) => (install ? step(owner!, install) : [])),
  );
  return [...new Set(steps)];
}

function summary(sections: Section[]): string {
  const has = (status: Finding["status"]): boolean =>
    sections.some((section) => statusOf(section) === status);
  const advice = has("to do")
    ? "Do the above, and run this command again."
    : `Nothing needs doing${has("unsure") ? ', but check by hand what is marked "unsure"' : ""}.`;
  return `${advice} The docs are in node_modules/pipe-adverbs.`;
}
