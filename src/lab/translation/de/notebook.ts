// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const notebook = (): Texts => ({
  'Hint %1 of %2': 'Tipp %1 von %2',
  'For the whole notebook: %1': 'Für das ganze Notebook: %1',
  'This exercise will not run until the mistake in cell %1 is mended.':
    'Diese Aufgabe läuft erst, wenn der Fehler in Zelle %1 behoben ist.',
  'This cell holds an answer from the learner view. Press Start Over to get the starter code back; an edit here makes this the starter code.':
    'Diese Zelle enthält eine Antwort aus der Lernansicht. „Neu beginnen“ holt den Startcode zurück; eine Änderung hier macht die Antwort zum Startcode.',
  'Cell %1: %2': 'Zelle %1: %2',
  'That would break an exercise, so the cells were left as they are.':
    'Das würde eine Aufgabe beschädigen, deshalb bleiben die Zellen, wie sie sind.',
});
