export { languageNamed } from './languages';
export * from './model';
export { readLesson } from './read';
export { nearest } from './spelling';
export { parseTag } from './tags';
