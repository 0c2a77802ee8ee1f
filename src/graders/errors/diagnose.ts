import { JAVASCRIPT_RULES } from './javascript-errors';
import { PYTHON_RULES } from './python-errors';
import type { Scene } from './scene';
import type { Slip } from './slip';

/** The slip behind an error. Undefined when there is no telling for certain. */
export function findErrorSlip(
  { name, message }: { readonly name: string; readonly message: string },
  scene: Scene,
): Slip | undefined {
  if (scene.incident.dialect === 'r') return undefined;
  // Whatever goes wrong beside a blank comes from the blank.
  if (scene.onLine(({ kind, value }) => kind === 'name' && /^___+$/.test(value!)).length)
    return undefined;
  // An error that the learner raises on purpose means what they want it to.
  if (scene.suspect(({ kind }) => kind === 'raise')) return undefined;
  if (scene.suspect(({ flavour, children }) => flavour === 'new' && children[0].value === name)) {
    return undefined;
  }
  for (const [pattern, look] of scene.isPython ? PYTHON_RULES : JAVASCRIPT_RULES) {
    const match = pattern.exec(`${name}: ${message}`);
    const slip = match && look(scene, ...match.slice(1));
    if (slip) return slip;
  }
  return undefined;
}
