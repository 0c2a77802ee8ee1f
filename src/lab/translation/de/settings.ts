// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const settings = (): Texts => ({
  'schema|Etude Authoring': 'Etude: Lektionen schreiben',
  'schema|Commands for writing a lesson.': 'Befehle zum Schreiben einer Lektion.',
  'schema|Etude Editor': 'Etude: Editor',
  'schema|Shortcuts in the editors of a lesson.': 'Tastenkürzel in den Editoren einer Lektion.',
  'schema|Etude: Marking': 'Etude: Bewerten',
  'schema|Marks a graded class by hand.': 'Bewertet die Abgaben einer Klasse von Hand.',
  'schema|Etude': 'Etude',
  'schema|Exercises with hints and feedback.': 'Aufgaben mit Tipps und Rückmeldungen.',
  'schema|View on opening': 'Ansicht beim Öffnen',
  'schema|The view that a lesson opens in. A released copy always opens in the learner view.':
    'Die Ansicht, in der sich eine Lektion öffnet. Eine veröffentlichte Fassung öffnet sich immer in der Lernansicht.',
  'schema|Learner': 'Lernansicht',
  'schema|Author': 'Autorenansicht',
  'schema|Fold setup cells': 'Setup-Zellen einklappen',
  'schema|In the learner view, show only the first line of a setup cell until it is clicked.':
    'In der Lernansicht nur die erste Zeile einer Setup-Zelle zeigen, bis sie angeklickt wird.',
  'schema|Prepare exercises ahead': 'Aufgaben im Voraus vorbereiten',
  "schema|Run an exercise's setup in the background before the first Run or Submit, once you have trusted the notebook or run something in it.":
    'Das Setup einer Aufgabe vor dem ersten Ausführen oder Abgeben im Hintergrund laufen lassen, sobald du dem Notebook vertraust oder etwas darin ausgeführt hast.',
  'schema|Etude progress': 'Etude: Fortschritt',
  'schema|How far a learner is with a lesson.': 'Wie weit Lernende mit einer Lektion sind.',
  'schema|Etude: Release': 'Etude: Veröffentlichen',
  "schema|Writes the learners' copy of a lesson.":
    'Schreibt die Fassung einer Lektion für die Lernenden.',
  'schema|Etude: Test Lesson': 'Etude: Lektion testen',
  'schema|Tests a lesson from its author view.': 'Testet eine Lektion aus ihrer Autorenansicht.',
});
