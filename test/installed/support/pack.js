const { execFileSync } = require("node:child_process");
const { mkdtempSync, readdirSync, realpathSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

module.exports = function pack() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pipe-adverbs-")));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], {
    cwd: join(__dirname, "../../.."),
  });
  process.env.PIPE_ADVERBS_TARBALL = join(folder, readdirSync(folder)[0]);
};
