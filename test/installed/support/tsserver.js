const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { createInterface } = require("node:readline");

/** Starts the project's own tsserver, as an editor does. */
function startServer(project) {
  const script = project.path("node_modules/typescript/lib/tsserver.js");
  const server = spawn(process.execPath, [script, "--disableAutomaticTypingAcquisition"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const waiting = new Map();
  let seq = 0;

  createInterface({ input: server.stdout }).on("line", (line) => {
    const message = line.startsWith("{") && JSON.parse(line);
    if (message.type === "response") waiting.get(message.request_seq)(message);
  });

  return {
    async request(command, args) {
      server.stdin.write(`${JSON.stringify({ seq: ++seq, type: "request", command, arguments: args })}\n`);
      const { success, message, body } = await new Promise((resolve) => waiting.set(seq, resolve));
      if (!success) throw new Error(`${command}: ${message}`);
      return body;
    },
    async stop() {
      server.kill();
      await once(server, "exit");
    },
  };
}

module.exports = { startServer };
