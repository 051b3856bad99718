import transform = require("@pipe-adverbs/babel-plugin-transform");

export = transform;
