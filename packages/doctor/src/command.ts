// The command `pipe-adverbs doctor`.
import { createRequire } from "node:module";
import { relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { isFolder } from "@pipe-adverbs/disk/files";
import { checkAgreement, tokenOf } from "./agreement";
import { FileFault } from "./config/item";
import { ConfigReader } from "./config/read";
import { examinePackage, faultFinding, packagesToExamine, type Context, type Section } from "./examine";
import { hasOurPackage, packageAround, type Package } from "./project";
import { report, statusOf } from "./report";
import { EDITOR } from "./tools";

export const HELP = `Usage: pipe-adverbs doctor [FOLDER]

Says whether each tool of the project is set up for pipes, and gives the lines to add. It reads
package.json and the configs, runs none of them, and changes nothing. The project is the one
around FOLDER, or around the current folder. The exit code is 1 if something needs doing.

Options:
  -h, --help     Show this text
  -v, --version  Show the version`;

const [NOTHING_TO_DO, SOMETHING_TO_DO] = [0, 1];

const show = (path: string): string => relative(process.cwd(), path).replaceAll("\\", "/");

/** Gives the exit code. */
export function run(args: string[], misused: (message: string) => number): number {
  const { positionals } = parseArgs({ args, options: {}, allowPositionals: true });
  const [folder = "."] = positionals;
  if (positionals.length > 1) return misused("Name one folder at most.");
  if (!isFolder(folder)) return misused(`There is no folder "${folder}".`);

  const reader = new ConfigReader();
  let project: Package | undefined;
  try {
    project = packageAround(resolve(folder), reader);
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    console.error(faultFinding(error, show).says);
    return SOMETHING_TO_DO;
  }
  if (!project) return misused(`There is no package.json in ${resolve(folder)} or above it.`);

  const sections = examineProject(project, reader);
  console.log(report(sections, show));
  return sections.some((section) => statusOf(section) === "to do") ? SOMETHING_TO_DO : NOTHING_TO_DO;
}

function examineProject(project: Package, reader: ConfigReader): Section[] {
  const packages = packagesToExamine(project);
  const examineWith = (context: Context): Section[] =>
    packages.flatMap((each) => examinePackage(each, context));
  // The lines to add must carry the project's token, which only a first round can tell.
  const first = examineWith({ reader, show, token: "%" });
  const context = { reader, show, token: tokenOf(first) };
  const tools = context.token === "%" ? first : examineWith(context);

  const { version } = createRequire(__filename)("../package.json") as { version: string };
  const says = `${show(project.manifest.file.path)} does not depend on it. Copy its tarball there, and run "npm install ./pipe-adverbs-${version}.tgz".`;
  const install: Section = {
    name: "pipe-adverbs",
    page: "setup.md#install",
    findings: [{ status: "to do", says }],
  };
  // In a workspace, a note on a tool is given once at most.
  const isWorthSaying = (section: Section): boolean =>
    statusOf(section) !== "note" || tools.find(({ name }) => name === section.name) === section;
  const editor: Section = { ...EDITOR, findings: [{ status: "note", says: EDITOR.note }] };
  return [
    ...(packages.some(hasOurPackage) ? [] : [install]),
    ...tools.filter(isWorthSaying),
    ...checkAgreement(tools, context),
    editor,
  ];
}
