// The playground is not in the tarball. Its test is here because it needs Chromium.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { createServer } = require("node:http");
const { join } = require("node:path");
const { chromium } = require("playwright-core");
const { ROOT } = require("../support/project");

let server, address, browser, page, trouble;

beforeAll(async () => {
  const script = join(ROOT, "packages/playground/scripts/serve.ts");
  server = spawn(process.execPath, ["--import", "tsx", script], {
    cwd: ROOT,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-gpu", "--disable-quic"],
  });
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("response", (response) => {
    if (!response.url().startsWith(address) && !response.url().startsWith("blob:"))
      trouble.push(response.url());
  });
});

afterAll(async () => {
  await browser?.close();
  server.kill();
});

beforeEach(async () => {
  trouble = [];
  await page.goto(`${address}#tour=maybe`);
});

afterEach(() => expect(trouble).toEqual([]));

const texts = (selector) => page.locator(selector).allTextContents();
const printed = () => texts("#console div");
const status = (text) => page.locator("#status", { hasText: text }).waitFor();
const linkTo = (code) => `${address}#code=${Buffer.from(code).toString("base64url")}`;

async function type(code, expected = "Finished") {
  await page.focus("#source .cm-content");
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(code);
  await status(expected);
}

test("each page of the tour prints what its comments say", async () => {
  const titles = await texts("#tour a");
  expect(titles.length).toBeGreaterThan(4);
  for (const title of titles) {
    await page.getByRole("link", { name: title, exact: false }).first().click();
    await page.locator("#tour [aria-current]", { hasText: title }).waitFor();
    await status("Finished");
    const expected = (await texts("#source .comment")).flatMap((text) => /=> (.*)/.exec(text)?.[1] ?? []);
    expect(expected).not.toEqual([]);
    expect(await printed()).toEqual(expected);
    expect(await texts(".remark")).toEqual([]);
  }
});

test("typing gives the output, the console, and the values beside each step", async () => {
  await type('const names = ["ann", "bo"]\n  |@each> [%]\n  |> %.join(", ");\nconsole.log(...names);');
  expect(await printed()).toEqual(["a n n b o"]);
  expect(await texts("#source .cm-line:nth-child(2) .value")).toEqual(['"ann"', '"bo"']);
  expect(await texts("#source .cm-line:nth-child(3) .topic-values .value")).toEqual(['["ann"]', '["bo"]']);
  expect(await page.textContent("#output")).toContain('each(["ann", "bo"]');
});

test("a new line lines up with the step before it, until the statement ends", async () => {
  await type("() =>\n  1\n    |> -%");
  await page.keyboard.type("\n|> [%];\nif (0) {\n1;\n}");
  await status("Finished");
  expect(Buffer.from(page.url().split("code=")[1], "base64url").toString()).toBe(
    "() =>\n  1\n    |> -%\n    |> [%];\nif (0) {\n  1;\n}",
  );
});

test("the cursor on an operator tints the rest of the pipeline", async () => {
  await type("(1 |> % + 1 |> % * 2) |> -%;");
  await page.keyboard.press("Home");
  for (let i = 0; i < 4; i++) await page.keyboard.press("ArrowRight");
  await page.locator(".step-body").waitFor();
  expect(await texts(".step-body")).toEqual(["% + 1 |> % * 2"]);
});

test("a source that nothing reads shows its first values, and the program notices nothing", async () => {
  await type(`let made = 0;
    function* naturals() { for (;;) { console.log("read"); yield ++made; } }
    const unread = naturals() |@each> [% * 2];
    setTimeout(() => console.log(made), 10);`);
  await page.locator(".result-values .preview", { hasText: "…" }).waitFor();
  expect(await texts(".topic-values .preview")).toEqual(["1", "2", "3", "4", "5", "…"]);
  expect(await printed()).toEqual(["0"]);
});

test("the console formats, counts and times", async () => {
  await type(
    'console.log("%s!", 1, [2]); console.count(); console.count(); console.time("a"); console.timeEnd("a");',
  );
  expect(await printed()).toEqual([
    "1! [2]",
    "default: 1",
    "default: 2",
    expect.stringMatching(/^a: [\d.]+ ms$/),
  ]);
});

test("the switch changes the output, and not the result", async () => {
  await type("console.log([...([1, 2] |@each> [% + 1] |@each> [% * 2])]);");
  const plain = await page.textContent("#output");
  await page.check("#optimize");
  await status("Finished");
  expect(await page.textContent("#output")).not.toBe(plain);
  expect(await printed()).toEqual(["[4, 6]"]);
  await page.uncheck("#optimize");
});

test("our syntax is coloured, and modulo, strings and comments are not", async () => {
  await type(
    'let i = 7;\ni++ % 2 |@(0, (x, f) => f(x > 1)): n> `${% % 2}%` |> % / 2 + "|> %" + /%/; // |> %',
  );
  expect(await texts("#source .cm-line > .pipe")).toEqual(["|@", ":", ">", "|>"]);
  expect(await texts("#source .cm-line > .topic")).toEqual(["n", "%", "%"]);
  expect(await texts("#source .comment")).toEqual(["// |> %"]);
});

test("a syntax error is marked in place, and goes once it is mended", async () => {
  await type("const a = 1;\na |@maybe> Number;", "Error");
  expect(await texts(".fault-mark")).toEqual(["Number"]);
  expect(await page.textContent(".fault")).toContain("topic");
  await type("1 |> console.log(%);");
  expect(await texts(".fault, .fault-mark")).toEqual([]);
});

test.each([
  ["values", "let a;\nfor (const _ of Array(9).fill('wide') |@each> [%]);", "Finished"],
  ["a fault", "let a;\n1 |> 2", "Error"],
])("typing over a line with %s leaves only what was typed", async (_, code, expected) => {
  await type(code, expected);
  await type("7");
  expect(await texts("#source .cm-line")).toEqual(["7"]);
});

test("an uncaught error names its line, also in a timer or a promise", async () => {
  await type(`setTimeout(() => 1 |@maybe> %.a.b);
    [1] |@each> [%] |> % |@maybe: n> [n];
    Promise.reject(new RangeError("no"));
    null.c;`);
  expect((await printed()).sort()).toEqual([
    expect.stringMatching(/^Uncaught \(line 1\) TypeError/),
    "Uncaught (line 3) RangeError: no",
    expect.stringMatching(/^Uncaught \(line 4\) TypeError/),
  ]);
});

test.each([
  ["loop", "for (const _ of naturals() |@each> [%]);"],
  ["timer", "const it = naturals() |@each> [%];\nsetInterval(() => it.next(), 1);"],
])("an endless %s is stopped, and shows its first values", async (_, code) => {
  await type(`function* naturals() { for (let n = 1; ; ) yield n++; }\n${code}`, "Stopped");
  expect(await printed()).toEqual([expect.stringContaining("endless loop")]);
  expect(await texts(".topic-values .value")).toEqual(["1", "2", "3", "4", "5", "…"]);
  await type("console.log('again');");
  expect(await printed()).toEqual(["again"]);
});

test("output and values are text, and a flood is cut", async () => {
  const html = "<img src=x onerror=alert(1)>";
  await type(
    `"${html}" |> console.log(%);\nconsole.log("x".repeat(1e7));\nfor (let i = 0; i < 1e5; i++) console.log(i);`,
  );
  const lines = await printed();
  expect(lines[0]).toBe(html);
  expect(await texts(".topic-values .value")).toEqual([`"${html}"`]);
  expect(await page.locator("img[src]").count()).toBe(0);
  expect(lines[1].length).toBeLessThan(10_000);
  expect(lines).toHaveLength(501);
  expect(lines.at(-1)).toContain("cut");
});

test("the program reaches neither the page, nor its storage, nor a server", async () => {
  const requests = [];
  const other = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(200, { "access-control-allow-origin": "*", "content-type": "text/javascript" }).end();
  });
  await once(other.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${other.address().port}/`;
  try {
    await type(`console.log(typeof document, typeof parent, origin);
      const attempts = [
        () => indexedDB.open("a"),
        () => fetch("${url}", { mode: "no-cors" }),
        () => importScripts("${url}"),
        () => eval('import("${url}")'),
        () => new Promise((resolve, reject) => Object.assign(new WebSocket("${url}"), { onopen: resolve, onerror: reject })),
      ];
      for (const attempt of attempts) await (async () => attempt())().then(() => "done", () => "refused") |> console.log(%);`);
    expect(await printed()).toEqual(["undefined undefined null", ...Array(5).fill("refused")]);
    expect(requests).toEqual([]);
  } finally {
    other.close();
  }
});

test("a link holds the code, which waits for a click", async () => {
  await page.selectOption("#language", "ts");
  await type('"größe 🙂" as string |> console.log(%);');
  await page.click("#share");
  const link = await page.evaluate("navigator.clipboard.readText()");
  await page.goto("about:blank");
  await page.goto(link);
  await status("Waiting");
  expect(await page.inputValue("#language")).toBe("ts");
  expect(await page.textContent("#output")).toContain("größe 🙂");

  await page.press("#source .cm-content", "Enter");
  await page.click("#optimize");
  await status("Waiting");
  expect(await page.locator("iframe").count()).toBe(0);
  await page.click("#run");
  await status("Finished");
  expect(await printed()).toEqual(["größe 🙂"]);
});

test("a link that is opened in a running page waits too, and undo does not run it", async () => {
  await status("Finished");
  await page.goto(linkTo("console.log('linked');"));
  await status("Waiting");
  await page.click("#tour a");
  await status("Finished");
  await page.press("#source .cm-content", "Control+z");
  expect(await page.textContent("#source")).not.toContain("linked");
});

test("a damaged link says so", async () => {
  await page.goto(`${address}#code=%%%`);
  await page.locator("#damaged").waitFor();
  await status("Finished");
});

test("the keyboard reaches every control, and runs the code", async () => {
  await page.goto("about:blank");
  await page.goto(linkTo("console.log('by key');"));
  await status("Waiting");
  const reached = [];
  for (let i = 0; i < (await texts("#tour a")).length + 7; i++) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate("document.activeElement.id || document.activeElement.ariaLabel"));
  }
  expect(reached.filter(Boolean)).toEqual([
    "language",
    "share",
    "run",
    "Source code",
    "console",
    "optimize",
    "Compiled code",
  ]);
  await page.keyboard.press("Control+Enter");
  await status("Finished");
  expect(await printed()).toEqual(["by key"]);
});

test("it fits a phone, and follows the colour scheme", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await status("Finished");
  const run = await page.locator("#run").boundingBox();
  expect(run.x + run.width).toBeLessThan(310);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);

  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
});
