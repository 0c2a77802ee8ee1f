export { UNNAMED } from '../wording/subject';
export { findTabularDifference, unknownColumns } from './compare';
export type { Form, TabularDifference, TabularOptions } from './difference';
export { DEFAULT_MAX_DIFFS, explainMismatch } from './explain';
export { hasForm } from './views';
export { wordTabularDifference } from './wording';
