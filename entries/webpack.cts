import plugin = require("@pipe-adverbs/bundlers/webpack");

export = plugin;
