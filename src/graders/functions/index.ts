export { showCall, type Behaviour, type Call } from './call';
export { callOf, readCases } from './cases';
export { findCallDifference, type CallDifference, type CallRules } from './difference';
export { findMisfit, parametersOf, type Parameters } from './parameters';
export { wordCallDifference } from './wording';
