const { execFileSync } = require("node:child_process");
const { mkdtempSync, readdirSync, realpathSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

module.exports = function pack() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pipe-adverbs-")));
  // `npm run test:installed` has just built, so the scripts that would build again are skipped.
  execFileSync("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder], {
    cwd: join(__dirname, "../../.."),
  });
  process.env.PIPE_ADVERBS_TARBALL = join(folder, readdirSync(folder)[0]);
};
