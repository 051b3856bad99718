const { filesIn } = require("../support/docs");
const { TARBALL, installProject } = require("./support/project");

// Starts the Vite server that its argument names, and prints what the page shows.
const VISIT = `
import { chromium } from "playwright-core";
import * as vite from "vite";

const address = { host: "127.0.0.1", port: 0 };
const server =
  process.argv[2] === "dev"
    ? await (await vite.createServer({ server: address, logLevel: "warn" })).listen()
    : await vite.preview({ preview: address });
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-gpu", "--disable-quic"],
});
try {
  const page = await browser.newPage();
  page.on("pageerror", console.error);
  await page.goto(server.resolvedUrls.local[0]);
  console.log("shown:", await page.textContent("output"));
} finally {
  await browser.close();
  await server.close();
}
`;

const APP = {
  "index.html": `<!doctype html><script type="module" src="/src/main.ts"></script>`,
  "src/main.ts": `import { total } from "./total.js";
    import { show } from "./show";
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const prices = new Promise<number[]>((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    prices |@maybe> await % |> total(%) |> show(%);`,
  "src/worker.ts": "postMessage([1, 2] as number[] |@maybe> [...%, 3]);",
  "src/total.js": `import isNumber from "is-number";
    export const total = (prices) => [...(prices |@each> isNumber(%) ? [%, %] : [])].reduce((a, b) => a + b);`,
  "src/show.tsx": `const h = (tag: string, _: null, textContent: string) =>
      Object.assign(document.createElement(tag), { textContent });
    export const show = (n: number) => n |@maybe> <output>{%}</output> |> document.body.append(%);`,
  "tsconfig.json": { compilerOptions: { jsx: "react", jsxFactory: "h" } },
};

describe.each([
  ["Babel 7", ["@babel/core@7"]],
  ["Babel 8 on Node 24", ["@babel/core@8", "node@24"]],
])("Vite 8 with %s", (_, host) => {
  let project;
  beforeAll(() => {
    const tools = ["vite@8", "@rolldown/plugin-babel@0.3", "playwright-core@1", "is-number@7"];
    project = installProject([TARBALL, ...host, ...tools]);
    project.write({
      "vite.config.mjs": filesIn("docs/setup.md")["vite.config.mjs"],
      "visit.mjs": VISIT,
      ...APP,
    });
  });

  test("the build runs in Chromium", () => {
    expect(project.run("vite", ["build"])).toMatchObject({ status: 0 });
    expect(project.run("node", ["visit.mjs", "preview"]).output).toBe("shown: 12\n");
  });

  // Vite recovers from a failed scan, but logs it.
  test("the dev server runs in Chromium, and its dependency scan succeeds", () => {
    expect(project.run("node", ["visit.mjs", "dev"]).output).toBe("shown: 12\n");
  });
});
