import plugin = require("@pipe-adverbs/bundlers/rollup");

export = plugin;
