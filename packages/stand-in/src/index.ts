export { findPipes, isAboutPipes } from "./find-pipes";
export type { BabelError, Pipes } from "./find-pipes";
export { Lines } from "./lines";
export { replaceNodes } from "./nodes";
export type { HostNode, Range } from "./nodes";
export { StandIn } from "./stand-in";
export type { HostStep } from "./stand-in";
