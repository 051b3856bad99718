import loader = require("@pipe-adverbs/bundlers/loader");

export = loader;
