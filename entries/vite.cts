import plugin = require("@pipe-adverbs/bundlers/vite");

export = plugin;
