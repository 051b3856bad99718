// Set VSCODE_CACHE to a folder to install VS Code only once, and VSCODE_SCREENSHOTS to one to see each test's end.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, realpathSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { withTypeScript } = require("../../packages/typescript-native/test/versions");
const { filesIn } = require("../support/docs");
const { ROOT, projectAt } = require("../support/project");
const { nativeExtension } = require("./support/native-extension");
const { installVsCode, startVsCode } = require("./support/vscode");

const ORDERS = `interface User {
  name: string;
  orders: { id: number; items: string[] }[];
}

export const rowsOf = (user: User | null) =>
  user
    |@maybe> %.orders
    |@each: order> order.items
    |@each> [[order.id % 100, %]];

export const nameOf = (user: User) => user |> %.nmae;
`;

// Nothing here installs or names the plugin, but for the entry that sets a topic token.
const WORKSPACE = {
  "tsconfig.json": {
    compilerOptions: { strict: true, target: "es2022", module: "preserve" },
    include: ["*.ts"],
  },
  "orders.ts": ORDERS,
  "carets/tsconfig.json": {
    compilerOptions: { plugins: [{ name: "pipe-adverbs/typescript", topicToken: "^^" }] },
  },
  "carets/carets.ts": "export const text = 7 |@maybe>   ^^.toFixed(  2  );\n",
};

const USE_NATIVE = { ".vscode/settings.json": { "js/ts.experimental.useTsgo": true } };

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Dark+",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "files.autoSave": "off",
  "js/ts.tsserver.automaticTypeAcquisition.enabled": false,
};

let scratch, vsCode, page, openFolder, stop;

beforeAll(async () => {
  execFileSync("npm", ["run", "build", "--workspace", "packages/vscode"], { cwd: ROOT, stdio: "pipe" });
  scratch = projectAt(realpathSync(mkdtempSync(join(tmpdir(), "pipe-adverbs-"))));
  withTypeScript("7.1", projectAt(scratch.path("app"))).write(WORKSPACE);
  withTypeScript("7.1", projectAt(scratch.path("native"))).write({ ...WORKSPACE, ...USE_NATIVE });
  projectAt(scratch.path("native-without-7")).write({ ...WORKSPACE, ...USE_NATIVE });
  scratch.write({ "home/code-server/User/settings.json": SETTINGS, "native.vsix": nativeExtension() });
  vsCode = installVsCode(process.env.VSCODE_CACHE ?? scratch.path("vscode"));
  ({ page, openFolder, stop } = await startVsCode(vsCode, {
    home: scratch.path("home"),
    vsixes: [join(ROOT, "packages/vscode/pipe-adverbs.vsix"), scratch.path("native.vsix")],
    workspace: scratch.path("app"),
  }));
}, 1_800_000);

afterEach(async () => {
  const folder = process.env.VSCODE_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${expect.getState().currentTestName}.png`) });
  await page.keyboard.press("Escape");
});

afterAll(async () => {
  await stop?.();
  scratch?.remove();
});

/** Picks an entry of the quick input: `>` starts a command, `:` a place, and anything else a file. */
async function pick(typed, shown = typed.replace(/^>/, "")) {
  await page.keyboard.press("Control+P");
  await page.locator(".quick-input-box input").fill(typed);
  await page.locator(".quick-input-list .monaco-list-row.focused", { hasText: shown }).waitFor();
  await page.keyboard.press("Enter");
}

const goTo = (line, column) => pick(`:${line}:${column}`, `line ${line}`);
const lineWith = (text) => page.locator(".editor-instance .view-line", { hasText: text });

async function openOrders(folder) {
  await openFolder(scratch.path(folder));
  await page.getByRole("treeitem", { name: "orders.ts" }).click();
}

/** Waits until the one error is the true one, since another server's may show for a moment. */
async function expectOnlyTrueError() {
  await pick(">Problems: Focus on Problems View");
  const problems = page.locator(".markers-panel .marker-message-details-container");
  await problems.filter({ hasText: "nmae" }).first().waitFor();
  await problems.nth(1).waitFor({ state: "detached" });
  expect(await problems.allTextContents()).toEqual([
    expect.stringContaining("Property 'nmae' does not exist"),
  ]);
  expect(await page.locator(".squiggly-error").count()).toBe(1);
}

describe.each([
  ["the built-in TypeScript", "app"],
  ["the native extension", "native"],
])("on TypeScript 7, with %s", (_, folder) => {
  beforeAll(() => openOrders(folder));

  test("underlines the one true error", async () => {
    await page.locator(".squiggly-error").first().waitFor();
    await expectOnlyTrueError();
  });

  test("colours a step and its topic, and leaves a remainder alone", async () => {
    const colours = await lineWith("order.id")
      .locator("span > span")
      .evaluateAll((spans) =>
        spans.map((span) => [span.textContent.trim(), globalThis.getComputedStyle(span).color]),
      );
    const [KEYWORD, PLAIN] = ["rgb(86, 156, 214)", "rgb(212, 212, 212)"];
    // The adverb's name gets the colour of a function, once TypeScript has answered.
    expect(colours.filter(([text]) => /[|%]/.test(text))).toEqual([
      [expect.stringMatching(/^\|@/), KEYWORD],
      ["%", PLAIN],
      ["%", KEYWORD],
    ]);
  });

  test("shows the topic's type on hover", async () => {
    await lineWith("interface").click();
    await goTo(8, 14);
    await pick(">Show or Focus Hover");
    const hover = page.locator(".monaco-hover:visible", { hasText: "%" });
    expect(await hover.textContent()).toContain("%: User");
  });

  test("completes after the topic", async () => {
    await lineWith("interface").click();
    await goTo(12, 48);
    await page.keyboard.press("Shift+End");
    await page.keyboard.type(".");
    const labels = page.locator(".suggest-widget .monaco-list-row .label-name");
    await labels.filter({ hasText: "orders" }).waitFor();
    expect(await labels.allTextContents()).toEqual(["name", "orders"]);
  });

  test("shows the file compiled, and follows an edit", async () => {
    await pick(">Pipe Adverbs: Show Compiled File");
    await lineWith(/^\/\/.*Unexpected/).waitFor();
    await page.keyboard.type("name;");
    await lineWith(/import.*pipe-adverbs\/runtime/)
      .first()
      .waitFor();
    const compiled = await page.locator(".editor-instance .view-lines").last().textContent();
    expect(compiled).toContain("maybe(user");
    expect(compiled).not.toContain("|@");
  });

  test("follows a project's topic token, also to format and compile", async () => {
    await pick("carets.ts");
    await lineWith("toFixed").click();
    await pick(">Format Document");
    await lineWith(/\|@maybe>\s\^\^\.toFixed\(2\)/).waitFor();
    await pick(">Pipe Adverbs: Show Compiled File");
    await lineWith(/maybe\(7.*toFixed\(2\)/).waitFor();
    expect(await page.locator(".squiggly-error").count()).toBe(0);
  });
});

test("offers the built-in TypeScript where the native extension serves and the project has no version 7", async () => {
  await openOrders("native-without-7");
  // This shows too that the stand-in reports pipes when nothing silences it.
  await page.locator(".squiggly-error").nth(3).waitFor();
  await page.getByRole("button", { name: "Use It in This Workspace" }).click();
  await expectOnlyTrueError();
});

test("has each setting that the manual gives, and has deprecated none", () => {
  const { contributes } = require(join(vsCode.extensions, "typescript-language-features/package.json"));
  const known = Object.assign({}, ...contributes.configuration.map(({ properties }) => properties));
  const current = Object.keys(known).filter((name) => !/deprecationMessage/i.test(Object.keys(known[name])));
  const settings = JSON.parse(filesIn("docs/editor.md")[".vscode/settings.json"]);
  expect(current).toEqual(expect.arrayContaining(Object.keys(settings)));
});
