import { buildSite } from "./site";

console.log(`The site is in ${buildSite(process.argv[2])}`);
