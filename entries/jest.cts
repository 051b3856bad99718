import transformer = require("@pipe-adverbs/jest");

export = transformer;
