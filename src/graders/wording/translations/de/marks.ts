// Machine-translated into German. See docs/translation.md.
import type { MARKS } from '../../catalogue/marks';
import type { Part } from '../part';

export const marks: Part<typeof MARKS> = () => ({
  notHandedIn: 'In deinem Notebook wurde keine Antwort auf diese Aufgabe gefunden.',
  notAnswered: 'Du hast diese Frage nicht beantwortet.',
  notRight: 'Das stimmt nicht.',
  visiblePassed: 'Deine Antwort hat die Prüfungen bestanden, die du sehen konntest.',
  hiddenChecks: 'Bestandene verborgene Prüfungen: {passed} von {total}.',
  hiddenEnded:
    'Dein Code hat exit aufgerufen oder ist abgestürzt, während eine verborgene Prüfung ihn verwendet hat.',
  unfitForCheck:
    'Dein Code wurde ausgeführt, aber die Prüfung konnte sein Ergebnis nicht verwenden.',
});
