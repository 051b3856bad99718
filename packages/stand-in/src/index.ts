export type { HostStep } from "./builders";
export { EditedText, type Edit } from "./edited-text";
export { findPipes, isAboutPipes, type BabelError, type Pipes } from "./find-pipes";
export { Lines } from "./lines";
export { become, replaceNodes, type HostNode, type Range } from "./nodes";
export { countWhile } from "./search";
export { StandIn } from "./stand-in";
