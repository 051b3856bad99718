// Copied into a project: `visit.mjs dev|preview [EDITS]` starts that Vite server and prints what its page shows.
// It then makes each edit, a list of file, old text and new text, and prints what the page shows after it.
import { readFileSync, writeFileSync } from "node:fs";
import { chromium } from "playwright-core";
import * as vite from "vite";

const [mode, edits = "[]"] = process.argv.slice(2);
const address = { host: "127.0.0.1", port: 0 };
const server =
  mode === "dev"
    ? await (await vite.createServer({ server: address, logLevel: "warn", forceOptimizeDeps: true })).listen()
    : await vite.preview({ preview: address });
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-gpu", "--disable-quic"],
});

try {
  const page = await browser.newPage();
  page.on("pageerror", console.error);
  await page.goto(server.resolvedUrls.local[0]);
  page.on("load", () => console.log("reloaded"));

  const shown = [""];
  async function printNextShown() {
    const next = await page.waitForFunction((shown) => {
      const { document } = globalThis;
      const error = document.querySelector("vite-error-overlay")?.shadowRoot.querySelector(".file");
      const text = error
        ? `error at ${error.textContent.split("/").at(-1)}`
        : [...document.querySelectorAll("output")].map(({ textContent }) => textContent).join(" ");
      return !shown.includes(text) && text;
    }, shown);
    shown.push(await next.jsonValue());
    console.log("shown:", shown.at(-1));
  }

  await printNextShown();
  for (const [file, before, after] of JSON.parse(edits)) {
    // The watcher takes two quick changes of a file for one.
    await page.waitForTimeout(200);
    writeFileSync(file, readFileSync(file, "utf8").replace(before, after));
    await printNextShown();
  }
} finally {
  await browser.close();
  await server.close();
}
