import { endsPrompt, HEADING } from './blocks';
import { readData, type AnswerData, type QuestionData, type QuizData } from './data';
import { joined, linesOf } from './lines';
import { asLiteral } from './matching';
import { hasChoices, QuestionError, type QuestionOptions, type QuestionType } from './model';
import { OPTION_NAMES } from './options';
import { readQuiz } from './parse';

/** The text of a question cell. Throws a QuestionError unless it makes a sound one. */
export function writeQuiz(data: QuizData | QuestionData | readonly QuestionData[]): string {
  const { caption, questions, ...shared } = readData(data);
  const title = caption?.trim() && `### ${caption.trim().replace(/\s*[\r\n]\s*/g, ' ')}`;
  const blocks = questions.map(one =>
    typeof one === 'string' ? one.trim() : questionText(one, shared.type),
  );
  const body = [optionLines(shared), ...blocks].filter(Boolean).join('\n\n---\n\n');
  const text = paragraphs(title, body);
  readQuiz(text);
  return text;
}

function questionText(question: QuestionData, sharedType?: QuestionType): string {
  const type = question.type ?? sharedType ?? 'single';
  const answers = new Map<string, AnswerData>();
  for (const answer of question.answers as AnswerData[]) {
    const text = answerText(answer, type);
    const correct = answer.correct ?? !hasChoices({ type });
    // Wrong answers that are drawn at random may happen to repeat, or to be right.
    if (!answers.has(text) || (correct && !answers.get(text)!.correct)) {
      answers.set(text, { ...answer, correct });
    }
  }
  const items = [...answers].flatMap(([text, { correct, message }]) => [
    `- [${correct ? 'x' : ' '}] ${indented(text)}`,
    ...(message?.trim() ? message.trim().split(/\r\n?|\n/) : []).map(line =>
      line ? `  > ${line}` : '  >',
    ),
  ]);
  return paragraphs(promptText(question.prompt), items.join('\n'), optionLines(question));
}

/** One space before a line changes nothing in Markdown, and keeps it in the prompt. */
function promptText(prompt: string): string {
  return rewritten(prompt, line => (endsPrompt(line) || HEADING.test(line) ? ` ${line}` : line));
}

function answerText(answer: AnswerData, type: QuestionType): string {
  const { pattern, tolerance, min, max } = answer;
  const text = String(answer.text ?? '');
  const foreign = Object.entries({
    pattern: type !== 'text' ? pattern : undefined,
    ...(type !== 'number' && { tolerance, min, max }),
  }).find(([, value]) => value !== undefined);
  if (foreign) {
    throw new QuestionError(`An answer has no "${foreign[0]}" where the type is "${type}".`);
  }
  if (type === 'text') return pattern === undefined ? text && asLiteral(text) : `/${pattern}/`;
  if (type === 'number') {
    if ((min ?? max) !== undefined) return `${min ?? -Infinity} to ${max ?? Infinity}`;
    return tolerance === undefined ? text : `${text} ± ${tolerance}`;
  }
  return rewritten(text.trim(), (line, at) => (at ? line.replace(/^(\s*)>/, '$1\\>') : line));
}

function optionLines(options: QuestionOptions): string {
  return OPTION_NAMES.flatMap(name => {
    const value = options[name];
    const text = typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value ?? '').trim();
    return text ? `- ${name}: ${indented(text)}` : [];
  }).join('\n');
}

/** Changes the lines outside code blocks. */
function rewritten(markdown: string, change: (line: string, at: number) => string): string {
  const { lines, mistakes } = linesOf(markdown);
  if (mistakes.length) {
    throw new QuestionError(
      `In "${markdown.slice(0, 60)}", a code block or comment is not closed.`,
    );
  }
  return joined(lines.map(({ text, fenced }, at) => (fenced ? text : change(text, at))));
}

function indented(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/\n(?!\n)/g, '\n  ');
}

function paragraphs(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}
