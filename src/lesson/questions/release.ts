import type { QuestionData } from './data';
import { hasChoices, type Question } from './model';
import { appliesTo, type OptionName } from './options';
import { readQuiz } from './parse';
import { writeQuiz } from './write';

/** All that the form needs. Whatever is not listed here stays with the teacher. */
const HARMLESS: readonly OptionName[] = ['type', 'shuffle', 'points', 'min', 'max', 'placeholder'];

/**
 * The text for a graded release. Throws a QuestionError if it has a mistake, since nobody can
 * tell then which part of it is an answer.
 */
export function withoutAnswers(text: string): string {
  const { caption, questions } = readQuiz(text);
  return writeQuiz({ caption, questions: questions.map(withheld) });
}

function withheld(question: Question): QuestionData {
  const choices = hasChoices(question) ? question.answers.map(answer => answer.text) : [];
  const options = HARMLESS.filter(name => appliesTo(name, question.type));
  return {
    ...Object.fromEntries(options.map(name => [name, question[name]])),
    prompt: question.prompt,
    // An author who has the choices shuffled is apt to list the right one first.
    answers: question.shuffle ? choices.sort() : choices,
    withheld: true,
  };
}
