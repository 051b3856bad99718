// `npm run compare-lint -- [--files N] [--rounds N] [--keep] [FOLDER...]` rewrites the calls in real TypeScript
// into pipes, and compares what `strictTypeChecked` reports before and after. It fails at 1% of false or of
// lost reports. It also gives the cost of the plugin to files without pipes, as the median of the rounds.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import type { ESLint } from "eslint";
import ts from "typescript";

const ROOT = join(__dirname, "..");
const LIMIT = 0.01;

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "esnext",
    module: "preserve",
    types: ["node"],
    skipLibCheck: true,
  },
};

const configFor = (hasPlugin: boolean) => `
  import typescript from "typescript-eslint";
  export default [
    ...typescript.configs.strictTypeChecked,
    { languageOptions: { parserOptions: { projectService: true } }, linterOptions: { noInlineConfig: true } },
    ${hasPlugin ? '(await import("@pipe-adverbs/eslint-plugin")).configs.recommended' : ""}
  ];`;

/** Runs before ESLint, and gives its CPU seconds and peak memory. */
const METER = `process.on("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  require("fs").writeFileSync("usage.json", JSON.stringify([(userCPUTime + systemCPUTime) / 1e6, maxRSS / 1024]));
});`;

interface Run {
  /** Each as its file, line and rule. */
  reports: string[];
  seconds: number;
  megabytes: number;
}

/** `f(a, b)` becomes `(a |> f(%, b))`, and `a.b.c()` becomes `(a.b |> %.c())`. No line moves. */
function withPipes(text: string): { text: string; count: number } {
  const file = ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true);
  let count = 0;

  function print(node: ts.Node, topic?: ts.Node): string {
    if (node === topic) return "%";
    if (ts.isExpressionStatement(node)) return guarded(printParts(node), node);
    const input = topic ? undefined : inputOf(node);
    if (!input) return printParts(node, topic);
    count++;
    const pipeline = `${print(input)} |> ${printParts(node, input)}`;
    const needsNone =
      ts.isExpressionStatement(node.parent) ||
      ts.isReturnStatement(node.parent) ||
      ts.isVariableDeclaration(node.parent);
    // A statement cannot start with an object, a function or a class.
    return needsNone && !/^(\{|function\b|class\b)/.test(pipeline) ? pipeline : `(${pipeline})`;
  }

  function printParts(node: ts.Node, topic?: ts.Node): string {
    let printed = "";
    let cursor = node.getStart();
    node.forEachChild((child) => {
      const holdsTopic = topic && child.pos <= topic.pos && topic.end <= child.end;
      printed += text.slice(cursor, child.getStart()) + print(child, holdsTopic ? topic : undefined);
      cursor = child.end;
    });
    return printed + text.slice(cursor, node.end);
  }

  const printed = text.slice(0, file.getStart()) + print(file);
  return { text: printed, count };
}

/** Without semicolons, a bracket or a template would continue the line above. */
function guarded(printed: string, statement: ts.Statement): string {
  const siblings = (statement.parent as Partial<ts.Block>).statements ?? ([] as ts.Statement[]);
  const before = siblings[siblings.indexOf(statement) - 1];
  return before && !before.getText().endsWith(";") && /^[([`]/.test(printed) ? `;${printed}` : printed;
}

/** The first argument or else the receiver, if it is a value that a person would pipe. */
function inputOf(node: ts.Node): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return undefined;
  const {
    expression: callee,
    arguments: [first],
  } = node;
  if (callee.kind === ts.SyntaxKind.SuperKeyword || callee.kind === ts.SyntaxKind.ImportKeyword)
    return undefined;
  const before = (input: ts.Node) => node.getSourceFile().text.slice(node.getStart(), input.end);
  return [first, ts.isPropertyAccessExpression(callee) ? callee.expression : undefined].find(
    (input) => input && isValue(input) && !before(input).includes("\n"),
  );
}

function isValue(node: ts.Node): boolean {
  const kinds = [
    ts.isIdentifier,
    ts.isPropertyAccessExpression,
    ts.isElementAccessExpression,
    ts.isCallExpression,
    ts.isAwaitExpression,
    ts.isAsExpression,
    ts.isNonNullExpression,
    ts.isStringLiteral,
  ];
  return kinds.some((isKind) => isKind(node));
}

function lint(project: string, files: string[], hasPlugin: boolean): Run {
  writeFileSync(join(project, "eslint.config.mjs"), configFor(hasPlugin));
  const eslint = join(ROOT, "node_modules/eslint/bin/eslint.js");
  const args = [
    "--require",
    "./meter.cjs",
    eslint,
    "--format",
    "json",
    "--output-file",
    "out.json",
    ...files,
  ];
  const { status } = spawnSync(process.execPath, args, { cwd: project, stdio: "inherit" });
  if (status !== 0 && status !== 1) throw new Error("ESLint failed.");
  const read = (name: string) => JSON.parse(readFileSync(join(project, name), "utf8"));
  const [seconds, megabytes] = read("usage.json");
  const reports = (read("out.json") as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId, fatal }) => ruleId || fatal)
      .map(({ line, ruleId, message }) => `${relative(project, filePath)}:${line} ${ruleId ?? message}`),
  );
  return { reports, seconds, megabytes };
}

function medianOf(runs: Run[]): Run {
  const median = (key: "seconds" | "megabytes") =>
    runs.map((run) => run[key]).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
  return { reports: runs[0].reports, seconds: median("seconds"), megabytes: median("megabytes") };
}

function countFrom(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a positive whole number, not "${text}".`);
  return Number(text);
}

/** Counts repeats, so that a second report on a line is not hidden by the first. */
function without(reports: string[], others: string[]): string[] {
  const left = new Map<string, number>();
  for (const report of others) left.set(report, (left.get(report) ?? 0) + 1);
  return reports.filter((report) => left.set(report, (left.get(report) ?? 0) - 1).get(report)! < 0);
}

const { values, positionals } = parseArgs({
  options: { files: { type: "string" }, rounds: { type: "string", default: "1" }, keep: { type: "boolean" } },
  allowPositionals: true,
});
const folders = positionals.length > 0 ? positionals : [join(ROOT, "node_modules/ix/src")];
const project = mkdtempSync(join(tmpdir(), "compare-lint-"));
try {
  symlinkSync(join(ROOT, "node_modules"), join(project, "node_modules"), "junction");
  writeFileSync(join(project, "meter.cjs"), METER);
  const all = folders.flatMap((folder, index) => {
    const copy = join(project, String(index));
    cpSync(resolve(folder), copy, { recursive: true, filter: (path) => !path.endsWith(".json") });
    writeFileSync(join(copy, "tsconfig.json"), JSON.stringify(TSCONFIG));
    const names = readdirSync(copy, { recursive: true, encoding: "utf8" }).sort();
    return names.filter((name) => /(?<!\.d)\.ts$/.test(name)).map((name) => join(String(index), name));
  });
  if (all.length === 0) throw new Error(`There are no TypeScript files in ${folders.join(", ")}.`);
  const stride = Math.ceil(all.length / countFrom("files", values.files ?? String(all.length)));
  const files = all.filter((_, index) => index % stride === 0);

  // They take turns, so that a busy machine slows both alike.
  const rounds = Array.from({ length: countFrom("rounds", values.rounds) }, () => [
    lint(project, files, false),
    lint(project, files, true),
  ]);
  const [stock, idle] = [0, 1].map((index) => medianOf(rounds.map((round) => round[index])));
  let steps = 0;
  for (const file of all) {
    const { text, count } = withPipes(readFileSync(join(project, file), "utf8"));
    writeFileSync(join(project, file), text);
    if (files.includes(file)) steps += count;
  }
  const piped = lint(project, files, true);

  const differences = {
    false: without(piped.reports, stock.reports),
    lost: without(stock.reports, piped.reports),
  };
  for (const [kind, reports] of Object.entries(differences)) {
    for (const report of reports) console.log(kind, report);
  }
  console.log(`${files.length} files, ${steps} steps`);
  const row = ({ reports, seconds, megabytes }: Run) => ({
    reports: reports.length,
    false: without(reports, stock.reports).length,
    lost: without(stock.reports, reports).length,
    "CPU seconds": Number(seconds.toFixed(1)),
    "times as long": Number((seconds / stock.seconds).toFixed(2)),
    "peak MB": Math.round(megabytes),
    "times as much": Number((megabytes / stock.megabytes).toFixed(2)),
  });
  console.table({ "without the plugin": row(stock), "without pipes": row(idle), "with pipes": row(piped) });
  if (Object.values(differences).some(({ length }) => length >= LIMIT * stock.reports.length))
    process.exitCode = 1;
} finally {
  if (values.keep) console.log(`The rewritten files are in ${project}`);
  else rmSync(project, { recursive: true });
}
