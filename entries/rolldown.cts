import plugin = require("@pipe-adverbs/bundlers/rolldown");

export = plugin;
