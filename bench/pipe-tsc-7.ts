// Times pipe-tsc on TypeScript 7 against its tsc on the same code without pipes, in generated projects.
// Run it with `npm start -- bench/pipe-tsc-7.ts [ROUNDS] [FILES...]`.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "./contest.mts";

const ROOT = join(__dirname, "..");
const TYPESCRIPT = join(ROOT, "packages/typescript-native/node_modules/typescript");
const TSC = join(TYPESCRIPT, "bin/tsc");
const PIPE_TSC = join(ROOT, "dist/pipe-tsc.cjs");
const PRINT_MEMORY = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

const [rounds = 3, ...sizes] = process.argv.slice(2).map(Number);
const scratch = mkdtempSync(join(tmpdir(), "pipe-tsc-bench-"));

function moduleText(i: number, hasPipes: boolean): string {
  const either = (piped: string, plain: string): string => (hasPipes ? piped : plain);
  const other = Math.floor(i / 2);
  return `${i > 0 ? `import { total${other} } from "./m${other}.js";` : ""}
export interface Order${i} {
  id: number;
  lines: { name: string; price: number; count: number }[];
  customer?: { name: string; address?: { city: string } };
}
export function total${i}(order: Order${i}): number {
  const prices = order.lines.map(({ price, count }) => price * count);
  return ${either("prices |> %.reduce((a, b) => a + b, 0) |> Math.round(%)", "Math.round(prices.reduce((a, b) => a + b, 0))")};
}
export function city${i}(order: Order${i}) {
  return ${either("order.customer |@maybe> %.address |@maybe> %.city.trim()", "order.customer?.address?.city.trim()")};
}
export function names${i}(orders: Order${i}[]): string[] {
  return ${either("[...(orders |@each> %.lines |@each> [%.name])]", "orders.flatMap((order) => order.lines.map((line) => line.name))")};
}
export class Store${i} {
  private readonly orders = new Map<number, Order${i}>();
  async add(pending: Promise<Order${i}>) {
    const order = await pending;
    this.orders.set(order.id, { ...order, lines: order.lines.filter(({ count }) => count > 0) });
    return ${either(`order |> total${other}(%) |> %.toFixed(2)`, `total${other}(order).toFixed(2)`)};
  }
}
`;
}

function createProject(size: number, hasPipes: boolean): string {
  const folder = mkdtempSync(join(scratch, "project-"));
  for (const name of ["src", "node_modules"]) mkdirSync(join(folder, name));
  symlinkSync(TYPESCRIPT, join(folder, "node_modules/typescript"), "junction");
  const compilerOptions = {
    module: "nodenext",
    target: "es2022",
    skipLibCheck: true,
    rootDir: "src",
    outDir: "out",
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (let i = 0; i < size; i++) writeFileSync(join(folder, `src/m${i}.ts`), moduleText(i, hasPipes));
  return folder;
}

function run(
  script: string,
  cwd: string,
  flags: string[],
  nodeFlags: string[] = [],
): { seconds: number; megabytes: number } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, script, ...flags], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, TMPDIR: scratch },
  });
  if (status !== 0) throw new Error(stdout + stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024,
  };
}

try {
  for (const size of sizes.length > 0 ? sizes : [300, 3000]) {
    const [plain, piped] = [createProject(size, false), createProject(size, true)];
    const edit = (): void => appendFileSync(join(piped, "src/m1.ts"), "// edited\n");
    for (const flags of [["--noEmit"], []]) {
      const first = run(PIPE_TSC, piped, flags, ["--import", PRINT_MEMORY]);
      const times = Array.from({ length: rounds }, () => {
        const tsc = run(TSC, plain, flags).seconds;
        const none = run(PIPE_TSC, plain, flags).seconds;
        const all = run(PIPE_TSC, piped, flags).seconds;
        edit();
        return { tsc, none, all, edited: run(PIPE_TSC, piped, flags).seconds };
      });
      const ratio = (name: "none" | "all" | "edited"): string =>
        median(times.map((time) => time[name] / time.tsc)).toFixed(2);
      const memory = `, ${first.megabytes.toFixed(0)} MB in Node`;
      console.log(
        `${size} files, ${flags[0] ?? "writing JavaScript"}: tsc takes ${median(times.map(({ tsc }) => tsc)).toFixed(2)} s`,
      );
      console.log(`  no pipes                       ${ratio("none")} times (target 1.5)`);
      console.log(`  all pipes, second run          ${ratio("all")} times (target 2.5)`);
      console.log(`  all pipes, one file edited     ${ratio("edited")} times`);
      console.log(
        `  all pipes, first run           ${((first.seconds * 1000) / size).toFixed(1)} ms a file${memory} (target: linear)`,
      );
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
