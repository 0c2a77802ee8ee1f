/** Puts one plain sentence above an error of the learner's, where its cause is a common one. */
import { findErrorSlip, paragraphs, Scene, wordSlip, type ErrorFacts } from '../graders';
import type { Attempt } from './attempt';
import type { Finding } from './checks/check-run';
import { ANSWER_FILENAME, isLearnersFrame, wordRaised } from './faults';
import { namesIn } from './languages';
import type { Raised } from './runner';
import { sourceOf } from './states/plan';

/** The sentence, then the error itself. */
export function tellRaised(
  attempt: Attempt,
  raised: Raised,
  key: 'raised' | 'raisedWhenCalled',
): Finding & { readonly isExplained: boolean } {
  const { message, range } = explainRaised(attempt, raised, key === 'raisedWhenCalled');
  const told = paragraphs(message, wordRaised(raised, attempt.words, key));
  return { message: told, range, isExplained: message !== '' };
}

/** The message is empty when there is nothing certain to say; the range is then the line. */
export function explainRaised(attempt: Attempt, raised: Raised, byCheck = false): Finding {
  const scene = sceneOf(attempt, raised, byCheck);
  const fromOtherCells = attempt.explain(raised);
  const slip = scene && !fromOtherCells ? findErrorSlip(raised, scene) : undefined;
  const message = slip ? wordSlip(slip, attempt.words) : fromOtherCells;

  const own = raised.frames.find(frame => frame.filename === ANSWER_FILENAME);
  const line = own && answerScene(attempt).lineSpan(own.line);
  const isHere = placeOf(raised)?.filename === ANSWER_FILENAME;
  // A line number in the sentence would point into another cell.
  if (slip && !isHere && 'line' in slip && own) return { message: '', range: line };
  const at = (isHere && slip?.at) || line;
  return { message, range: at && { from: at.from, to: at.to } };
}

export function answerScene(attempt: Attempt): Scene {
  const { code, traits } = attempt;
  return new Scene({ code, dialect: traits.dialect, secrets: secretsOf(attempt) });
}

/** A call with the wrong arguments has a stand-in frame, which the facts are not about. */
function placeOf({ facts, frames }: Raised): Raised['frames'][number] | undefined {
  return facts && isLearnersFrame(facts) ? facts : frames.at(0);
}

function sceneOf(attempt: Attempt, raised: Raised, byCheck: boolean): Scene | undefined {
  const place = placeOf(raised);
  if (!place || !isLearnersFrame(place)) return undefined;
  const { filename, line } = place;
  const link = attempt.plan.links.find(one => sourceOf(one).filename === filename);
  const code = filename === ANSWER_FILENAME ? attempt.code : link?.code;
  if (code === undefined || (link && link.language !== attempt.exercise.language)) return undefined;

  const outer = raised.frames.slice(1);
  const end = outer.findIndex(frame => frame.filename !== filename);
  const facts: ErrorFacts = (place === raised.facts && raised.facts) || {};
  const open = openWords(attempt);
  // What a check passes to the learner's function may have come from the solution.
  const mayShowSolution =
    byCheck &&
    attempt.words.conceal &&
    attempt.exercise.checks.some(check => namesIn(check.code).has('reference'));
  return new Scene({
    code,
    dialect: attempt.traits.dialect,
    line,
    callers: outer.slice(0, end < 0 ? undefined : end).map(frame => frame.line),
    secrets: secretsOf(attempt),
    // A check's variables, and the shell's, lie among the learner's.
    facts: {
      ...facts,
      names: facts.names?.filter(name => open.has(name)),
      ...(mayShowSolution && { values: undefined, owner: undefined }),
    },
  });
}

function openWords({ code, plan, exercise }: Attempt): Set<string> {
  const links = plan.links.filter(link => !link.secret).map(link => link.code);
  return namesIn([code, exercise.starter, ...links].join('\n'));
}

/** An earlier exercise's concealed solution can be part of the setup. */
function secretsOf(attempt: Attempt): Set<string> {
  const concealed = attempt.plan.links.filter(link => link.secret).map(link => link.code);
  const open = concealed.length ? openWords(attempt) : undefined;
  return new Set([...namesIn(concealed.join('\n'))].filter(word => !open?.has(word)));
}
