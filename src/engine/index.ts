export type { Io } from './attempt';
export { Engine } from './engine';
export * from './messages';
export * from './runner';
export { serve } from './serve';
