// Puts the loops' figures in the manual.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import type { Times } from "../compare.mts";
import { chartOf } from "./chart.mts";
import { CONTENDERS, printRatio, ratioOf } from "./ratios.mts";

/** The loops on one Node. */
export interface Run {
  version: string;
  rows: { label: string; times: Times }[];
}

const DOCS = join(import.meta.dirname, "../../docs");
const TABLE = /^\| Work +\| Node .*\n(\|.*\n)+/m;

export async function writeReport(runs: Run[]): Promise<void> {
  writeFileSync(join(DOCS, "performance.svg"), chartOf(runs));
  const filepath = join(DOCS, "performance.md");
  const page = readFileSync(filepath, "utf8");
  if (!TABLE.test(page)) throw new Error(`${filepath} has no table that starts with Work and Node.`);
  const options = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(page.replace(TABLE, tableOf(runs)), options));
}

function tableOf(runs: Run[]): string {
  const head = ["Work", "Node", "by hand", ...CONTENDERS];
  const rows = runs[0].rows.flatMap(({ label }, index) =>
    runs.map(({ version, rows }) => {
      const { times } = rows[index];
      const ratios = CONTENDERS.map((name) => (name in times ? `${printRatio(ratioOf(name, times))}×` : ""));
      return [label, version.split(".")[0], `${times["by hand"].toFixed(1)} ms`, ...ratios];
    }),
  );
  const rule = head.map((_, index) => (index === 0 ? "-" : "-:"));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}
