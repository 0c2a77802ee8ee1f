/** Injected into the stand-ins, for whom the global `Buffer` would load this bundle again. */
export { Buffer } from 'node:buffer';
