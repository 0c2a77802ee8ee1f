import type { Exercise } from '../../lesson';
import type { Engine } from '../engine';
import type { QuestionReply, QuestionRequest } from '../messages';

export async function serveQuestion(
  engine: Engine,
  exercise: Exercise,
  ask: QuestionRequest,
): Promise<QuestionReply> {
  return engine.inspect(exercise, '', async () => ask);
}
