import type { Io } from './attempt';
import { assistEditor } from './editor';
import type { Engine } from './engine';
import type { Reply, Request } from './messages';
import { serveQuestion } from './questions';
import { readRequest } from './requests';

/** Answers a front end. Takes `metadata.etude` unchecked, and never rejects. */
export async function serve(engine: Engine, unchecked: unknown, io: Io): Promise<Reply> {
  const request = readRequest(unchecked);
  const reply =
    'refusal' in request
      ? request
      : await carryOut(engine, request, io).catch((error: unknown) => ({
          refusal: error instanceof Error ? error.message : String(error),
        }));
  return { source: 'etude', ...reply };
}

async function carryOut(engine: Engine, request: Request, io: Io): Promise<Partial<Reply>> {
  const { exercise } = request;
  switch (request.action) {
    case 'prepare':
      engine.prepare(exercise);
      return {};
    case 'editor':
      return { editor: await assistEditor(engine, exercise, request.ask) };
    case 'question':
      return { question: await serveQuestion(engine, exercise, request.ask) };
    default: {
      const { outputs, ...result } = await engine[request.action](exercise, request.code, io);
      return { result };
    }
  }
}
