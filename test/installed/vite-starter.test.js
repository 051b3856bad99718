// A team's first day: the real starter, with its own TypeScript, changed only as the doctor says.
const { follow } = require("../../packages/doctor/test/support");
const { codeBlocks, filesIn } = require("../support/docs");
const { projectAt } = require("../support/project");
const { TARBALL, installProject, mustRun } = require("./support/project");

const QUIETLY = "--prefer-offline --no-audit --no-fund";

const GREETING = `export function Greeting({ user }: { user?: { name?: string } }) {
  const name = in @maybe {
    const known =* user;
    return* known.name;
  };
  return name
    |@maybe> %.toUpperCase()
    |> <p>Hello from a pipe, {%}</p>;
}
`;

const sample = (page, word) => codeBlocks(page).find(({ code }) => code.includes(word)).code;

const SERVE = `import { createServer } from "vite";
const server = await (await createServer({ server: { host: "127.0.0.1", port: 0 } })).listen();
const response = await fetch(server.resolvedUrls.local[0] + "src/Greeting.tsx");
console.log(response.status, await response.text());
await server.waitForRequestsIdle();
await server.close();
`;

let app, installLog, diagnosis;
const installedVersion = (name) => JSON.parse(app.read(`node_modules/${name}/package.json`)).version;

beforeAll(() => {
  const parent = installProject(["create-vite@9"]);
  mustRun(parent, "create-vite app --template react-ts --no-interactive");
  app = projectAt(parent.path("app"));
  installLog = mustRun(app, `npm install ${QUIETLY} ${TARBALL}`);
  diagnosis = app.run("pipe-adverbs", ["doctor"]);
  expect(follow(app, diagnosis.output)).toEqual([]);
  app.write({
    "src/Greeting.tsx": GREETING,
    "src/main.tsx": `import { Greeting } from "./Greeting.tsx";\n${app.read("src/main.tsx")}`.replace(
      "<App />",
      "<App /><Greeting />",
    ),
  });
});

test("it installs beside the starter's TypeScript 7, with no warning about peers", () => {
  expect(installedVersion("typescript")).toMatch(/^7\./);
  expect(installLog).not.toMatch(/ERESOLVE|peer/);
  mustRun(app, "npm ls --all");
});

test("the doctor prints what the manual shows, and is content once that is done", () => {
  expect(diagnosis).toMatchObject({ status: 1, output: filesIn("docs/tools.md")["report.txt"] });
  const { status, output } = app.run("pipe-adverbs", ["doctor"]);
  expect(output.match(/^ok +\w+/gm)).toEqual(["ok      Vite", "ok      tsc", "ok      oxlint"]);
  expect(status).toBe(0);
});

test("the steps in docs/pipe-tsc.md are the doctor's", () => {
  const manifest = app.read("package.json");
  for (const script of ["scripts.build", "scripts.lint"]) {
    expect(app.run("sh", ["-c", sample("docs/pipe-tsc.md", script)]).status).toBe(0);
  }
  expect(app.read("package.json")).toBe(manifest);
  const ours = (config) => config.match(/import pipes.*|plugins: \[.*\]/g);
  expect(ours(sample("docs/pipe-tsc.md", "defineConfig"))).toEqual(ours(app.read("vite.config.ts")));
});

test("the dev server serves a module with pipes, compiled", () => {
  const { status, output } = app.run("node", ["--input-type=module", "--eval", SERVE]);
  expect(output).toMatch(/^200 [^]*Hello from a pipe/m);
  expect(output.replace(/sourceMappingURL.*/, "")).not.toMatch(/\|@|\|>|failed/i);
  expect(status).toBe(0);
});

test("oxlint reports a fault in a step on its line, and nothing else", () => {
  const lint = () =>
    JSON.parse(app.run("npm", ["run", "--silent", "lint", "--", "--format", "json"]).stdout).diagnostics;
  expect(lint()).toEqual([]);
  app.write({ "src/Greeting.tsx": GREETING.replace("%.toUpperCase()", "String(%.length === NaN)") });
  expect(lint()).toMatchObject([
    { code: "eslint(use-isnan)", filename: "src/Greeting.tsx", labels: [{ span: { line: 7 } }] },
  ]);
  app.write({ "src/Greeting.tsx": GREETING });
});

test("it builds with pipes and a block in a .tsx file", () => {
  mustRun(app, "npm run build");
  const [, script] = /src="\/(.*\.js)"/.exec(app.read("dist/index.html"));
  expect(app.read(`dist/${script}`)).toContain("Hello from a pipe");
});

test("a type error fails the build, on its line", () => {
  app.write({ "src/Greeting.tsx": GREETING.replace("toUpperCase", "toFixed") });
  const { status, output } = app.run("npm", ["run", "build"]);
  expect(status).not.toBe(0);
  expect(output.match(/^.*error TS\d+/gm)).toEqual(["src/Greeting.tsx(7,16): error TS2551"]);
  expect(output).not.toContain("modules transformed");
});

test("type-aware lint works by the manual's commands, and pipe-tsc stays on 7", () => {
  for (const command of sample("docs/eslint.md", "typescript6").trim().split("\n")) {
    mustRun(app, `${command} ${QUIETLY}`);
  }
  mustRun(app, "npm ls --all");
  app.write({
    "eslint.config.mjs": filesIn("docs/eslint.md")["typed.config.mjs"],
    "src/Greeting.tsx": GREETING,
    "src/late.ts": "export const size = async (text?: string) =>\n  text |@maybe> await %.length;\n",
  });
  const reports = JSON.parse(
    app.run("eslint", ["--format", "json", "src/late.ts", "src/Greeting.tsx"]).stdout,
  );
  expect(reports.flatMap(({ messages }) => messages)).toMatchObject([
    { ruleId: "@typescript-eslint/await-thenable", line: 2 },
  ]);
  expect(mustRun(app, "pipe-tsc --version")).toMatch(/^Version 7\./);
});
