// `npm start -- [FILE] [ARGUMENT...]` compiles a file through the root babel.config.json and runs it.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const ROOT = join(__dirname, "..");

const [file, ...args] = process.argv.slice(2);
// npm runs scripts from the root, and notes in INIT_CWD where it was called.
const cwd = file ? (process.env.INIT_CWD ?? process.cwd()) : ROOT;
const entry = resolve(cwd, file ?? "examples/lock-report.ts");

if (!existsSync(entry)) {
  console.error(`There is no file ${entry}. Usage: npm start -- [FILE] [ARGUMENT...]`);
  process.exit(1);
}

const register = pathToFileURL(join(ROOT, "packages/register/dist/index.js")).href;
const { status } = spawnSync(process.execPath, ["--import", register, entry, ...args], {
  cwd,
  stdio: "inherit",
  env: { ...process.env, PIPE_ADVERBS_BABEL_CONFIG: join(ROOT, "babel.config.json") },
});
process.exit(status ?? 1);
