const { createTransformer } = require("@pipe-adverbs/jest");

/** Calls the transformer as Jest would in `project`. `flags` are among Jest's options for one file. */
function transformerIn(project, options) {
  const transformer = createTransformer(options);
  const call =
    (method) =>
    (source, { filename = "a.js", ...flags } = {}) =>
      transformer[method](source, project.path(filename), {
        config: { rootDir: project.path(), cwd: project.path() },
        configString: "",
        instrument: false,
        transformerConfig: options,
        ...flags,
      });
  return {
    transformer,
    process: call("process"),
    processAsync: call("processAsync"),
    key: call("getCacheKey"),
  };
}

module.exports = { transformerIn };
