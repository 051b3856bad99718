import transform = require("@pipe-adverbs/babel-plugin-transform");

const plugin: typeof transform = (api, options, dirname) =>
  transform(api, { ...options, runtimeModule: options?.runtimeModule ?? "pipe-adverbs/runtime" }, dirname);

Object.assign(plugin, transform);

export = plugin;
