import { setFlagsFromString } from 'node:v8';

/** Or V8 would take tens of megabytes more for its garbage as a large class goes by. */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=20');
}
