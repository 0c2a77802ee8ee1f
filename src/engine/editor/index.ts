import type { Exercise } from '../../lesson';
import type { Engine } from '../engine';
import type { EditorReply, EditorRequest } from '../messages';

export async function assistEditor(
  engine: Engine,
  exercise: Exercise,
  ask: EditorRequest,
): Promise<EditorReply> {
  return engine.inspect(exercise, '', async () => ask);
}
