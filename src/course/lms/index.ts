export { fillRoster } from './fill';
export type { Roster, Total } from './model';
export { namesIn, readRoster } from './read';
