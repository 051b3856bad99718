// This package ships as files, not as a bundled dependency: npm would bundle esbuild's binary with it.
import "../packages/register/dist/index.js";
