export type * from '../../engine/testing/report';
export { testFiles } from './files';
export { testLesson, type TestOptions } from './lesson';
