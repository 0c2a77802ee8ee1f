export { writeSite } from './build';
export { findLessons, placeLessons, type Placed, type Released } from './lessons';
export { earlierFiles } from './out-folder';
export { browserProblems, type BrowserProblem } from './problems';
