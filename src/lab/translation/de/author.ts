// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const author = (): Texts => ({
  'No setup runs before this cell.': 'Vor dieser Zelle läuft kein Setup.',
  '%1 earlier cell…': ['%1 frühere Zelle…', '%1 frühere Zellen…'],
  'Setup chain': 'Setup-Kette',
  'Runs first:': 'Läuft vorher:',
  'Go to this cell': 'Zu dieser Zelle gehen',
  'setup in cell %1': 'Setup in Zelle %1',
  'cell %1': 'Zelle %1',
  'starter of %1': 'Startcode von %1',
  'solution of %1': 'Lösung von %1',
  'answer to %1': 'Antwort zu %1',
  'Etude has no sample exercise in this notebook’s language. Choose another kernel, and try again.':
    'Etude hat keine Beispielaufgabe in der Sprache dieses Notebooks. Wähle einen anderen Kernel und versuch es noch einmal.',
  'Defaults for the whole notebook': 'Standardwerte für das ganze Notebook',
  'New %1 Lesson': 'Neue %1-Lektion',
  '%1 Lesson': '%1-Lektion',
  'Start a %1 lesson from a working exercise':
    'Eine %1-Lektion mit einer fertigen Aufgabe beginnen',
  'No %1 kernel is installed.': 'Es ist kein %1-Kernel installiert.',
  'Your own text…': 'Eigener Text…',
  'A number…': 'Eine Zahl…',
  'Your own list, one to a line…': 'Eigene Liste, ein Eintrag pro Zeile…',
  'Your value for %1': 'Dein Wert für %1',
  'Not set': 'Nicht gesetzt',
  'Default (%1)': 'Standard (%1)',
  Yes: 'Ja',
  No: 'Nein',
  'More options': 'Weitere Optionen',
  'Remove “%1”': '„%1“ entfernen',
  'Insert Exercise': 'Aufgabe einfügen',
  'Insert Question': 'Frage einfügen',
  'Edit Role and Options': 'Rolle und Optionen bearbeiten',
  Role: 'Rolle',
  Label: 'Kennung',
  None: 'Keine',
  'This cell needs a label.': 'Diese Zelle braucht eine Kennung.',
  'A label cannot have a comma in it.': 'Eine Kennung darf kein Komma enthalten.',
  'A label can have at most %1 characters.': 'Eine Kennung darf höchstens %1 Zeichen haben.',
  'Another cell has the label “%1” already.': 'Eine andere Zelle hat schon die Kennung „%1“.',
  'Give this cell a role to make it part of an exercise.':
    'Gib dieser Zelle eine Rolle, damit sie Teil einer Aufgabe wird.',
  'The learner answers here, starting from this text.':
    'Hier antworten die Lernenden, ausgehend von diesem Text.',
  'Runs before an exercise.': 'Läuft vor einer Aufgabe.',
  'Shown when the learner asks. Several are shown one at a time.':
    'Wird auf Wunsch angezeigt. Mehrere erscheinen nacheinander.',
  'A model answer.': 'Eine Musterlösung.',
  'Judges the answer after it ran.': 'Beurteilt die Antwort nach dem Ausführen.',
  'Judges the code before it runs.': 'Beurteilt den Code vor dem Ausführen.',
  'Judges an answer that raised an error.':
    'Beurteilt eine Antwort, die einen Fehler ausgelöst hat.',
  'A check that stays in your copy, and counts when you grade.':
    'Eine Prüfung, die in deiner Fassung bleibt und beim Bewerten zählt.',
  'Sample answers, and the feedback that each must get.':
    'Beispielantworten und die Rückmeldung, die jede bekommen muss.',
  'A quiz question.': 'Eine Quizfrage.',
  'The exercise that this cell belongs to. Leave it empty for the one above.':
    'Die Aufgabe, zu der diese Zelle gehört. Lass das Feld leer für die Aufgabe darüber.',
  'An exercise’s label, or a name for a parent. Leave it empty for all exercises below.':
    'Die Kennung einer Aufgabe oder ein Name für einen Vorgänger. Lass das Feld leer für alle Aufgaben darunter.',
  'Its name in grades, and for other cells to refer to.':
    'Der Name in den Bewertungen, auf den sich auch andere Zellen beziehen.',
  'That is the number of seconds.': 'Das ist die Anzahl der Sekunden.',
  'That is not the number of minutes in a day.':
    'Das ist nicht die Anzahl der Minuten eines Tages.',
  'How many minutes are there in a day? Fill in the blank.':
    'Wie viele Minuten hat ein Tag? Fülle die Lücke aus.',
  'An hour has 60 minutes.': 'Eine Stunde hat 60 Minuten.',
  'How many days are there in a week?': 'Wie viele Tage hat eine Woche?',
  'The weekend counts too.': 'Das Wochenende zählt auch.',
  'Type over this text and the exercise below. To add another, choose **Edit → Insert Exercise**. The **Author view** switch changes between your view and a learner’s.':
    'Überschreibe diesen Text und die Aufgabe darunter. Für eine weitere wähle **Bearbeiten → Aufgabe einfügen**. Der Schalter **Autorenansicht** wechselt zwischen deiner Ansicht und der der Lernenden.',
  'New lesson': 'Neue Lektion',
});
