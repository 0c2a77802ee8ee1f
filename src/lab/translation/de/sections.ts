// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const sections = (): Texts => ({
  Continue: 'Weiter',
  'Before you continue:': 'Bevor es weitergeht:',
  'Run “%1”.': 'Führe „%1“ aus.',
  'Write your answer to “%1”.': 'Schreib deine Antwort zu „%1“.',
  'Answer “%1” correctly.': 'Beantworte „%1“ richtig.',
  'Answer “%1”.': 'Beantworte „%1“.',
  'Submit a correct answer to “%1”.': 'Gib eine richtige Antwort zu „%1“ ab.',
  'Submit an answer to “%1”.': 'Gib eine Antwort zu „%1“ ab.',
  'Continue to the Next Section': 'Weiter zum nächsten Abschnitt',
});
