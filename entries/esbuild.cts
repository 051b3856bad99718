import plugin = require("@pipe-adverbs/bundlers/esbuild");

export = plugin;
