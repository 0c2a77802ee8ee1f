// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const progress = (): Texts => ({
  'Start this section over?': 'Diesen Abschnitt neu beginnen?',
  'Start the lesson over?': 'Die Lektion neu beginnen?',
  'Your answers, feedback and points in it will be cleared. Where attempts are limited, you do not get back those that you have used.':
    'Deine Antworten, Rückmeldungen und Punkte darin werden gelöscht. Wo die Versuche begrenzt sind, bekommst du verbrauchte nicht zurück.',
  'Your answers, feedback and points in it will be cleared.':
    'Deine Antworten, Rückmeldungen und Punkte darin werden gelöscht.',
  'Lesson Progress': 'Lernfortschritt',
  'Show or Hide Lesson Progress': 'Lernfortschritt ein- oder ausblenden',
  'Go to the Next Unfinished Exercise': 'Zur nächsten offenen Aufgabe gehen',
  'Start Section Over…': 'Abschnitt neu beginnen…',
  'Start Lesson Over…': 'Lektion neu beginnen…',
  'Exercise %1': 'Aufgabe %1',
  'Lesson summary': 'Zusammenfassung der Lektion',
  'Finished exercises and questions': 'Erledigte Aufgaben und Fragen',
  'You have finished this lesson': 'Du hast diese Lektion abgeschlossen',
  'Your progress': 'Dein Fortschritt',
  'Next Unfinished': 'Nächste offene Aufgabe',
  '%1 more section is to come.': ['Es folgt noch %1 Abschnitt.', 'Es folgen noch %1 Abschnitte.'],
  'Start Lesson Over': 'Lektion neu beginnen',
  Beginning: 'Anfang',
  'Start “%1” over': '„%1“ neu beginnen',
  'Progress: %1 of %2': 'Fortschritt: %1 von %2',
  'Show or hide your progress': 'Deinen Fortschritt ein- oder ausblenden',
  'To do': 'Offen',
  'Not correct yet': 'Noch nicht richtig',
  Done: 'Erledigt',
  Answered: 'Beantwortet',
  'Not working, so you can skip it': 'Funktioniert nicht, darf übersprungen werden',
  '%2 point, marked later': ['%2 Punkt, wird später bewertet', '%2 Punkte, werden später bewertet'],
  '%2 of %3 point': ['%2 von %3 Punkt', '%2 von %3 Punkten'],
  'You have finished %1 of %2.': 'Du hast %1 von %2 erledigt.',
  'You have %2 of %3 point.': ['Du hast %2 von %3 Punkt.', 'Du hast %2 von %3 Punkten.'],
  '%2 point is marked later.': [
    '%2 Punkt wird später bewertet.',
    '%2 Punkte werden später bewertet.',
  ],
});
