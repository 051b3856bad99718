const { rmSync } = require("node:fs");
const { dirname } = require("node:path");

module.exports = function cleanUp() {
  rmSync(dirname(process.env.PIPE_ADVERBS_TARBALL), { recursive: true });
};
