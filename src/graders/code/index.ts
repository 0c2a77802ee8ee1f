export { compareCode, compareDefinitions, type CodeReport, type Surroundings } from './compare';
export { isSurelyTheCause } from './difference';
export { parseProgram } from './parse';
export { keyOf as calleeKey, type Callee } from './signatures';
export * from './tree';
