// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const questions = (): Texts => ({
  'This question has changed since it was drawn, so your answer was not counted. Press New Question.':
    'Diese Frage hat sich geändert, seit sie gezogen wurde, deshalb zählt deine Antwort nicht. Klicke auf „Neue Frage“.',
  'This question has a mistake in it.': 'Diese Frage enthält einen Fehler.',
  'This question has a mistake in it, which is not your fault. Tell its author.':
    'Diese Frage enthält einen Fehler, für den du nichts kannst. Sag der Person Bescheid, die sie geschrieben hat.',
  "Press Show Question to begin. That runs some of this lesson's code.":
    'Klicke zum Start auf „Frage zeigen“. Dabei wird Code aus dieser Lektion ausgeführt.',
});
