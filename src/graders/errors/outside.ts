/** Modules and files that cannot be found. */
import { textIn } from './flow';
import type { Scene } from './scene';
import type { Slip } from './slip';

export function missingModule(scene: Scene, name: string): Slip | undefined {
  // Else it is a module that an installed one needs.
  if (!scene.text(scene.lineSpan()).includes(name)) return undefined;
  return { kind: 'unknownModule', name, guess: scene.guess(name, scene.facts.available) };
}

export function missingFile(scene: Scene, name: string): Slip | undefined {
  // When a file is being written, it is the folder that is missing.
  if (/write|mkdir|save|to_\w+\(|['"][wax]b?\+?['"]/i.test(scene.text(scene.lineSpan()))) {
    return undefined;
  }
  const { available = [] } = scene.facts;
  const near = scene.guess(name, available);
  const base = baseOf(name);
  const sought = available.some(one => baseOf(one) === base)
    ? base
    : scene.guess(base, available.map(baseOf));
  const guess = near ?? available.find(one => baseOf(one) === sought);
  const [at] = scene.onLine(node => textIn(node) === name);
  return { kind: 'unknownFile', name, guess, at };
}

function baseOf(path: string): string {
  return path.split(/[\\/]/).at(-1)!;
}
