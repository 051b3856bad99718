export { become } from "./become";
export { findPipes, isAboutPipes } from "./find-pipes";
export type { BabelError, Pipes } from "./find-pipes";
export { Lines } from "./lines";
export { replaceNodes } from "./nodes";
export type { HostNode, Range } from "./nodes";
export { countWhile } from "./search";
export { StandIn } from "./stand-in";
export type { HostStep } from "./pipelines";
