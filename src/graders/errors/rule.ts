import type { Scene } from './scene';
import type { Slip } from './slip';

/** A pattern for "Name: message", and what looks into an error that matches, given its groups. */
export type Rule = readonly [RegExp, (scene: Scene, ...groups: string[]) => Slip | undefined];
