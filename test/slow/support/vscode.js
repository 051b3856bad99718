// Runs VS Code, as code-server, and opens it in Chromium.
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const { existsSync, mkdirSync, writeFileSync } = require("node:fs");
const { delimiter, dirname, join } = require("node:path");
const { createInterface } = require("node:readline");
const { nodeBinary } = require("../../installed/support/node");

const QUIET = ["--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts"];

/** Installs into `folder`, unless an earlier run did. code-server's own install script downloads binaries. */
function installVsCode(folder) {
  const node = nodeBinary(24);
  const server = join(folder, "node_modules/code-server");
  const extensions = join(server, "lib/vscode/extensions");
  const env = {
    ...process.env,
    PATH: dirname(node) + delimiter + process.env.PATH,
    npm_config_nodedir: join(node, "../.."),
    // conda-forge's Node keeps libuv's headers outside its own.
    CPATH: join(node, "../../include"),
    EXTENSIONS_GALLERY: "{}",
  };
  const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, env, stdio: "pipe" });
  if (!existsSync(join(folder, "installed"))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), "{}");
    npm(folder, "install", ...QUIET, "code-server@4", "playwright-core@1");
    npm(join(server, "lib/vscode"), "install", "--omit=dev", ...QUIET);
    npm(extensions, "install", "--omit=dev", ...QUIET);
    npm(join(server, "lib/vscode"), "rebuild", "@vscode/spdlog", "@vscode/native-watchdog");
    writeFileSync(join(folder, "installed"), "");
  }
  return { folder, extensions, env, node, entry: join(server, "out/node/entry.js") };
}

/** `home` takes all of VS Code's own files. */
async function startVsCode({ folder, env, node, entry }, { home, vsixes, workspace }) {
  const options = { env: { ...env, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home } };
  execFileSync(node, [entry, ...vsixes.flatMap((vsix) => ["--install-extension", vsix])], options);
  const flags = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
  const server = spawn(node, [entry, "--auth", "none", "--bind-addr", "127.0.0.1:0", ...flags], {
    ...options,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  let browser;
  async function stop() {
    await browser?.close();
    if (server.exitCode !== null) return;
    // The whole group, with the extension host and its TypeScript servers.
    process.kill(-server.pid, "SIGKILL");
    await once(server, "exit");
  }

  try {
    let address;
    for await (const line of createInterface({ input: server.stdout })) {
      if ((address = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0])) break;
    }
    server.stdout.resume();
    browser = await require(join(folder, "node_modules/playwright-core")).chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: ["--disable-gpu", "--disable-quic"],
    });
    const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, colorScheme: "dark" });
    page.setDefaultTimeout(120_000);
    await page.route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    const openFolder = (path) => page.goto(`${address}/?folder=${path}`);
    await openFolder(workspace);
    return { page, openFolder, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

module.exports = { installVsCode, startVsCode };
