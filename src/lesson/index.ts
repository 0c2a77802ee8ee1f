export { definedNames } from './definitions';
export { languageNamed } from './languages';
export * from './model';
export * from './questions';
export { readLesson } from './read';
export { nearest } from './spelling';
export { labelKey, parseTag } from './tags';
