const { NATIVE_VERSIONS } = require("../../typescript-native/test/versions");
const { testFeatures } = require("./support/features");

describe.each(NATIVE_VERSIONS.slice(0, -1))("on TypeScript %s", testFeatures);
