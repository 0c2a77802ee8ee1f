// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const release = (): Texts => ({
  'Release Lesson': 'Lektion veröffentlichen',
  'Save and Release': 'Speichern und veröffentlichen',
  'Etude tests the lesson, and then writes a copy for learners.':
    'Etude testet die Lektion und schreibt dann eine Fassung für die Lernenden.',
  'Folder, beside this notebook': 'Ordner, neben diesem Notebook',
  'Kind of copy': 'Art der Fassung',
  Graded: 'Bewertet',
  'It has no solutions, and no answers to questions.':
    'Sie enthält keine Lösungen und keine Antworten auf Fragen.',
  Practice: 'Zum Üben',
  'It keeps the solutions that may be revealed, and the answers to questions.':
    'Sie behält die Lösungen, die gezeigt werden dürfen, und die Antworten auf Fragen.',
  '%1 (cell %2)': '%1 (Zelle %2)',
  'The test has warnings.': 'Der Test hat Warnungen ergeben.',
  "The learners' copy is %1. Hand out its whole folder.":
    'Die Fassung für die Lernenden ist %1. Verteile ihren ganzen Ordner.',
  'Lesson Released': 'Lektion veröffentlicht',
  'Open the Copy': 'Fassung öffnen',
  'The lesson does not pass its test.': 'Die Lektion besteht ihren Test nicht.',
  'Nothing Was Released': 'Nichts wurde veröffentlicht',
  'Show the Test': 'Test zeigen',
  Back: 'Zurück',
  'The notebook could not be saved.': 'Das Notebook konnte nicht gespeichert werden.',
  'Etude could not release this lesson.': 'Etude konnte diese Lektion nicht veröffentlichen.',
  'Release Lesson…': 'Lektion veröffentlichen…',
  "Test this lesson, and write the learners' copy":
    'Diese Lektion testen und die Fassung für die Lernenden schreiben',
  'Testing the lesson…': 'Die Lektion wird getestet…',
  'Preparing “%1” (%2 of %3)…': '„%1“ wird vorbereitet (%2 von %3)…',
  "These checks need the solution's code. They give no verdict in the copy, and count when you grade.":
    'Diese Prüfungen brauchen den Code der Lösung. In der Fassung für die Lernenden urteilen sie nicht, zählen aber beim Bewerten.',
  "These checks need a function or a class of the solution's. They give no verdict in the copy, and count when you grade.":
    'Diese Prüfungen brauchen eine Funktion oder Klasse der Lösung. In der Fassung für die Lernenden urteilen sie nicht, zählen aber beim Bewerten.',
  'These checks draw cases from a generator. They give no verdict in the copy, and count when you grade.':
    'Diese Prüfungen ziehen Fälle aus einem Generator. In der Fassung für die Lernenden urteilen sie nicht, zählen aber beim Bewerten.',
  "These checks need over 1 MB of the solution's values. They give no verdict in the copy, and count when you grade.":
    'Diese Prüfungen brauchen mehr als 1 MB an Werten der Lösung. In der Fassung für die Lernenden urteilen sie nicht, zählen aber beim Bewerten.',
  'These solutions give other values on each run. Their checks give no verdict in the copy, and count when you grade.':
    'Diese Lösungen liefern bei jedem Lauf andere Werte. Ihre Prüfungen urteilen in der Fassung für die Lernenden nicht, zählen aber beim Bewerten.',
  'These checks use the solution in a branch that no trial reached. There they give no verdict in the copy, and count when you grade.':
    'Diese Prüfungen verwenden die Lösung in einem Zweig, den kein Probelauf erreicht hat. Dort urteilen sie in der Fassung für die Lernenden nicht, zählen aber beim Bewerten.',
  'Warning: these cells give away a solution or a hidden cell word for word.':
    'Warnung: Diese Zellen verraten eine Lösung oder eine verborgene Zelle Wort für Wort.',
  "Warning: the learners' cells name these files, which are left out.":
    'Warnung: Die Zellen der Lernenden nennen diese Dateien, die weggelassen werden.',
  'Warning: these were in the folder already, and learners will get them too.':
    'Warnung: Diese Dateien lagen schon im Ordner, und die Lernenden bekommen sie auch.',
  "The solution's values are stored for visible checks, and a learner could read them.":
    'Für sichtbare Prüfungen werden die Werte der Lösung gespeichert, und Lernende könnten sie lesen.',
  'These solutions are in the copy, and a learner could read them.':
    'Diese Lösungen sind in der Fassung enthalten, und Lernende könnten sie lesen.',
  'These use random numbers, so the copy fixes the seed that grading uses.':
    'Diese Aufgaben verwenden Zufallszahlen, deshalb legt die Fassung den Seed fest, der beim Bewerten gilt.',
  'The setup of these reads the clock, and their stored values are those of today.':
    'Das Setup dieser Aufgaben liest die Uhr, und ihre gespeicherten Werte sind die von heute.',
  'The stored values of these assume that the earlier answers are right.':
    'Die gespeicherten Werte dieser Aufgaben setzen voraus, dass die früheren Antworten stimmen.',
  "These build on a solution. The copy uses the learner's answer instead.":
    'Diese Aufgaben bauen auf einer Lösung auf. Die Fassung verwendet stattdessen die Antwort der Lernenden.',
  'These questions were drawn once, and are the same for every learner.':
    'Diese Fragen wurden einmal gezogen und sind für alle Lernenden gleich.',
  'These files go along.': 'Diese Dateien werden mitgegeben.',
  'These files are left out, as yours alone.':
    'Diese Dateien werden weggelassen, weil sie nur für dich sind.',
  'These are left out, since no cell names them. The option “Files to release” adds them.':
    'Diese Dateien werden weggelassen, weil keine Zelle sie nennt. Die Option „Mitgegebene Dateien“ fügt sie hinzu.',
  'These were left over from an earlier release, and have been removed.':
    'Diese Dateien stammten von einer früheren Veröffentlichung und wurden entfernt.',
});
