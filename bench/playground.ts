// Times the playground's compiler in Chromium, on a text of 200 lines.
// Run it with `npm run bench -- playground`.
import { execSync } from "node:child_process";
import { join } from "node:path";
import { context } from "esbuild";
import { chromium } from "playwright-core";
import { median } from "./contest.mts";

const FOLDER = join(__dirname, "../packages/playground");
const ROUNDS = 25;

const tenLines = (i: number): string => `export function report${i}(user?: User) {
  const limit: number = ${i};
  const rows = user
    |@maybe> %.orders
    |@each: order> order.items
    |@each> %.price > limit ? [{ id: order.id, price: %.price }] : [];
  if (!rows) return "none";
  return [...rows] |> %.map(({ price }) => price) |> Math.max(...%);
}
`;

const CODE = Array.from({ length: 20 }, (_, i) => tenLines(i)).join("\n");

// Text, since it runs in the page. Each round has an edit of its own.
const timings = (isDraft: boolean): string => `(async () => {
  const worker = new Worker("compiler.js");
  const times = [];
  for (let round = 0; round <= ${ROUNDS}; round++) {
    const start = performance.now();
    worker.postMessage({ code: ${JSON.stringify(CODE)} + round, language: "ts", optimize: true, isDraft: ${isDraft} });
    const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
    if (!data.output || data.outcome?.fault) throw new Error("The text does not compile.");
    times.push(performance.now() - start);
  }
  worker.terminate();
  return times;
})()`;

async function main(): Promise<void> {
  execSync("npm run --silent build", { cwd: FOLDER });
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-gpu", "--disable-quic"],
  });
  const server = await context({});
  try {
    const { port } = await server.serve({ host: "127.0.0.1", servedir: join(FOLDER, "dist") });
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${port}/`);
    await page.getByText("Finished").waitFor();
    console.log(`playground, 200 lines with 100 steps, in Chromium ${browser.version()} (target: 100 ms)`);
    for (const [name, isDraft] of [
      ["the output, after each key", true],
      ["also the program to run, after a pause", false],
    ] as const) {
      const [first, ...times] = await page.evaluate<number[]>(timings(isDraft));
      const [typical, slowest, cold] = [median(times), Math.max(...times), first].map(Math.round);
      console.log(
        `${name.padEnd(40)}${typical} ms (median of ${ROUNDS}; slowest ${slowest}; with loading ${cold})`,
      );
    }
  } finally {
    await browser.close();
    await server.dispose();
  }
}

void main();
