// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const marking = (): Texts => ({
  'Question and answer': 'Frage und Antwort',
  'This student handed in nothing that could be graded.':
    'Diese Person hat nichts abgegeben, was sich bewerten lässt.',
  'There was no answer.': 'Es gab keine Antwort.',
  Output: 'Ausgabe',
  Feedback: 'Rückmeldung',
  'For you alone': 'Nur für dich',
  Prompt: 'Aufgabenstellung',
  'Model answer': 'Musterlösung',
  '%2 (%1 left)': ['%2 (noch %1)', '%2 (noch %1)'],
  '● %1: to mark': '● %1: zu bewerten',
  '%1: no work': '%1: keine Abgabe',
  'The answer, or its worth, has changed since you marked it. Change the mark, or press Enter to keep it.':
    'Die Antwort oder ihre Punktzahl hat sich seit deiner Bewertung geändert. Ändere die Bewertung oder drücke Enter, um sie zu behalten.',
  'Save and Go On': 'Speichern und weiter',
  'Enter saves and goes on (Ctrl+Enter in the comment). Alt+↑ and Alt+↓ change the student; Alt+Page Up and Alt+Page Down, the question.':
    'Enter speichert und geht weiter (Strg+Enter im Kommentar). Alt+↑ und Alt+↓ wechseln die Person, Alt+Bild auf und Alt+Bild ab die Frage.',
  Points: 'Punkte',
  'Comment for the student': 'Kommentar für diese Person',
  'Previous Student': 'Vorige Person',
  'Next Student': 'Nächste Person',
  'Points for %1': 'Punkte für %1',
  'out of %1': 'von %1',
  'out of %1 (the checks gave %2)': 'von %1 (die Prüfungen ergaben %2)',
  'Give a number from 0 to %1.': 'Gib eine Zahl von 0 bis %1 ein.',
  'The answer of %1 to “%2” was marked elsewhere meanwhile. Which mark should count?':
    'Die Antwort von %1 zu „%2“ wurde inzwischen anderswo bewertet. Welche Bewertung soll gelten?',
  'Keep the Other Mark': 'Andere Bewertung behalten',
  'Use My Mark': 'Meine Bewertung verwenden',
  'Try Again': 'Noch einmal versuchen',
  'The results have %1 warning.': [
    'Zu den Ergebnissen gibt es %1 Warnung.',
    'Zu den Ergebnissen gibt es %1 Warnungen.',
  ],
  'Marking: %1': 'Bewertung: %1',
  'Close without saving?': 'Ohne Speichern schließen?',
  'Your latest marks are not saved.': 'Deine letzten Bewertungen sind nicht gespeichert.',
  'Discard Marks': 'Bewertungen verwerfen',
  'Choose the folder with the grades': 'Wähle den Ordner mit den Bewertungen',
  'Mark Answers…': 'Antworten bewerten…',
  'Give points and comments to a graded class':
    'Einer bewerteten Klasse Punkte und Kommentare geben',
  'Mark Answers': 'Antworten bewerten',
  'Go to Another Student or Question': 'Zu einer anderen Person oder Frage gehen',
  Students: 'Lernende',
  'Saving…': 'Wird gespeichert…',
  'Loading…': 'Wird geladen…',
  'All marks are saved.': 'Alle Bewertungen sind gespeichert.',
  '%1 answer is left to mark.': [
    '%1 Antwort ist noch zu bewerten.',
    '%1 Antworten sind noch zu bewerten.',
  ],
  'Nothing is left to mark.': 'Es ist nichts mehr zu bewerten.',
});
