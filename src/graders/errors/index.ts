export { findErrorSlip } from './diagnose';
export type { ErrorFacts, Sketch } from './facts';
export { findSilentCall } from './nothing';
export { findResultSlip, variablesBehind } from './results';
export { Scene } from './scene';
export { wordSlip, type Slip } from './slip';
export { suspectSyntax } from './syntax';
