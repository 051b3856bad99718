const { ROOT } = require("../../../test/support/project");
const { ejectText } = require("../dist/eject-text");
const { Project } = require("../dist/project");

/** Outside the repository, where no package.json has a say. */
const eject = (code, filename = "a.mjs") =>
  ejectText(code, { filename: `/${filename}`, project: new Project() });

/** The test harness reads imports in double quotes only. */
const runnable = (code) => code.replace(/^(import .* from )'(.*)'/gm, '$1"$2"');

const command = (project, ...args) =>
  project.run(process.execPath, [`${ROOT}/dist/pipe-adverbs.cjs`, ...args]);

module.exports = { command, eject, runnable };
