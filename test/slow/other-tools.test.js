// The recipes of docs/other-tools.md that need a browser or a large install.
const { useNode } = require("../installed/support/node");
const { TARBALL, appIn, installProject } = require("../installed/support/project");
const { recipeIn, runLine } = require("../installed/support/recipes");
const { filesIn } = require("../support/docs");

const PAGE = "docs/other-tools.md";

const TEXT = "export const lengthOf = (text?: string) => text |@maybe> %.trim() |> %.length;\n";

describe("Playwright", () => {
  const { "playwright.config.mjs": CONFIG, ...RECIPE } = recipeIn(PAGE, "playwright");

  const FAILING = `import { expect, test } from "@playwright/test";
import { lengthOf } from "./text";
type Unused = 1;

test("fails", () => {
  "a" |@maybe>
    expect(lengthOf(%)).toBe(2);
});`;
  const FILES = { "tests/text.ts": TEXT, "tests/failing.spec.ts": FAILING };

  let project;
  beforeAll(() => {
    project = installProject([TARBALL, "@playwright/test@1"]);
  });

  // Playwright runs as a command of its own here, so it must not inherit the mark of a Jest worker.
  const run = (app, command, args, env) =>
    app.run(command, args, { JEST_WORKER_ID: undefined, PWTEST_CACHE_DIR: app.path(".cache"), ...env });

  function expectRightLines({ output }) {
    expect(output).toContain("Received: 1");
    expect(output).toContain("tests/failing.spec.ts:5:1 › fails");
    expect(output).toMatch(/> 7 \| +expect\(lengthOf\(.+\)\)\.toBe\(2\);/);
  }

  test.each(["commonjs", "module"])("the script runs tests of the type %s, in a browser too", (type) => {
    const launchOptions = {
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: ["--disable-gpu", "--disable-quic"],
    };
    const app = appIn(project, type, {
      ...RECIPE,
      ...FILES,
      "package.json": { ...JSON.parse(RECIPE["package.json"]), type },
      "playwright.config.mjs": `export default ${JSON.stringify({ workers: 1, use: { launchOptions } })};`,
      "tests/adverb.spec.ts": `import { expect, test } from "@playwright/test";
        test("adverb", ({ page }) => expect(page.evaluate(() => 1 |@maybe> % + 1)).rejects.toThrow("ReferenceError"));`,
    });
    const result = run(app, "npm", ["run", "e2e"]);
    expectRightLines(result);
    expect(result.output).toMatch(/1 failed[^]*2 passed/);
  });

  test("on a later Node, the config can set the variables, and name a file with options", () => {
    const carets = (text) => text.replaceAll("%", "^^");
    const app = appIn(project, "config", {
      ...FILES,
      "package.json": { type: "module" },
      "playwright.config.mjs": CONFIG,
    });
    useNode(project, 22);
    expectRightLines(run(app, "playwright", ["test"]));

    app.write({
      "pipes.cjs": RECIPE["pipes.cjs"],
      "playwright.config.mjs": CONFIG.replace(`"pipe-adverbs/babel"`, JSON.stringify(app.path("pipes.cjs"))),
      "tests/text.ts": carets(TEXT),
      "tests/failing.spec.ts": carets(FAILING),
    });
    expectRightLines(run(app, "playwright", ["test"]));
  });
});

describe("Astro", () => {
  const ENV = { ASTRO_TELEMETRY_DISABLED: "1", ASTRO_DISABLE_UPDATE_CHECK: "true", NODE_ENV: "production" };

  let project;
  beforeAll(() => {
    project = installProject([TARBALL, "astro@7", "@astrojs/check@0.9", "typescript@6.0"], {
      type: "module",
    });
    useNode(project, 24).write({
      "astro.config.mjs": filesIn(PAGE)["astro.config.mjs"],
      "tsconfig.json": { extends: "astro/tsconfigs/strict", include: ["src"] },
      "src/text.ts": TEXT,
    });
  });

  function writePage(onServer, inBrowser) {
    const imports = `import { lengthOf } from "../text";`;
    project.write({
      "src/pages/index.astro": `---\n${imports}\nconst n: number = ${onServer};\n---\n<p>{n}</p>
        <script>${imports} console.log(${inBrowser});</script>`,
    });
  }

  test("the frontmatter and a script can import a file with pipes", () => {
    writePage(`lengthOf(" tea ")!`, `lengthOf("ab")`);
    expect(project.run("astro", ["build"], ENV)).toMatchObject({ status: 0 });
    const [, shown, script] = /<p>(.*)<\/p>\s*<script type="module">([^]*)<\/script>/.exec(
      project.read("dist/index.html"),
    );
    expect([shown, project.run("node", ["--eval", script]).output]).toEqual(["3", "2\n"]);
  });

  test.each([
    ["the frontmatter", "1 |> % + 1", "1", 3],
    ["a script", "1", "1 |> % + 1", 6],
  ])("a pipe in %s is a syntax error, as the manual says", (_, onServer, inBrowser, line) => {
    writePage(onServer, inBrowser);
    const { status, output } = project.run("astro", ["build"], ENV);
    expect(output).toMatch(new RegExp(String.raw`Unexpected token[^]*index\.astro:${line}:`));
    expect(status).toBe(1);
  });

  test("astro check finds the one real error through the mirror", () => {
    writePage(`lengthOf("")`, "lengthOf()");
    const { output } = runLine(project, PAGE, "astro check", ENV);
    expect(output).toMatch(/index\.astro:3:7 .*'number \| undefined' is not assignable[^]*- 1 error\n/);
  });
});

describe("Deno", () => {
  let project;
  beforeAll(() => {
    project = installProject([TARBALL, "deno@2", "typescript@6.0"], { type: "module" });
    project.write({
      "tsconfig.build.json": filesIn(PAGE)["tsconfig.build.json"],
      "src/text.ts": TEXT,
      "src/main.ts": `import { lengthOf } from "./text.ts";
const length: number = lengthOf(" tea ");
console.log(length, Deno.args |> %.length);
"" |@maybe>
  new URL(%);`,
      "src/text.test.ts": `import { lengthOf } from "./text.ts";
Deno.test("length", () => {
  var length = "a" |@maybe> lengthOf(%);
  if (length !== 1) throw new Error("wrong");
});`,
    });
  });

  const run = (words) =>
    runLine(project, PAGE, words, {
      DENO_NO_UPDATE_CHECK: "1",
      DENO_DIR: project.path("node_modules/.deno-cache"),
    });

  test("checks, lints and tests through the mirror", () => {
    expect(run("deno check").output).toMatch(/'number \| undefined' is not assignable[^]*src\/main\.ts:2:7/);
    expect(run("deno lint").output).toMatch(/no-var[^]*src\/text\.test\.ts:3:[^]*Found 1 problem/);
    expect(run("deno test")).toMatchObject({ status: 0, output: expect.stringContaining("1 passed") });
  });

  test("runs what pipe-tsc compiled, with the source's lines", () => {
    expect(run("deno run")).toMatchObject({
      stdout: expect.stringMatching(/3.* .*0/),
      output: expect.stringMatching(/Invalid URL[^]*src\/main\.ts:5:3/),
    });
  });
});
