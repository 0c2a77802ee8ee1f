// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const common = (): Texts => ({
  Lesson: 'Lektion',
  Exercise: 'Aufgabe',
  'Run Exercise': 'Aufgabe ausführen',
  'Submit Exercise': 'Aufgabe abgeben',
  'Stop Exercise': 'Aufgabe stoppen',
  'Show Next Hint': 'Nächsten Tipp zeigen',
  'Show or Hide Solution': 'Lösung ein- oder ausblenden',
  'Start Exercise Over': 'Aufgabe neu beginnen',
  'Author View': 'Autorenansicht',
  Question: 'Frage',
  Hint: 'Tipp',
  Solution: 'Lösung',
  'Your answer': 'Deine Antwort',
  Code: 'Code',
  Cancel: 'Abbrechen',
  'Start Over': 'Neu beginnen',
  Solved: 'Gelöst',
  'No attempts left': 'Keine Versuche mehr',
  'There is %1 more.': ['Dazu kommt noch %1 weiterer Eintrag.', 'Dazu kommen noch %1 weitere.'],
  Close: 'Schließen',
  'Testing “%1” (%2 of %3)…': '„%1“ wird getestet (%2 von %3)…',
  'You have no attempts left. You can still run your code.':
    'Du hast keine Versuche mehr. Deinen Code kannst du weiterhin ausführen.',
  "This needs Etude's server extension, which is not running. Run these commands where JupyterLab is installed, then restart JupyterLab.":
    'Dafür wird die Server-Erweiterung von Etude gebraucht, die nicht läuft. Führe diese Befehle dort aus, wo JupyterLab installiert ist, und starte JupyterLab dann neu.',
  "This notebook's kernel does not have a current Etude. Run this in a cell, then try again.":
    'Der Kernel dieses Notebooks hat kein aktuelles Etude. Führe das in einer Zelle aus und versuch es dann noch einmal.',
  "This notebook's kernel is not installed. Choose another one.":
    'Der Kernel dieses Notebooks ist nicht installiert. Wähle einen anderen.',
  "This file lies outside the Jupyter server's root folder.":
    'Diese Datei liegt außerhalb des Stammordners des Jupyter-Servers.',
  'Etude is busy with other notebooks. Try again in a moment.':
    'Etude ist mit anderen Notebooks beschäftigt. Versuch es gleich noch einmal.',
  'The connection to the Jupyter server was lost. Try again.':
    'Die Verbindung zum Jupyter-Server wurde unterbrochen. Versuch es noch einmal.',
  'The Jupyter server could not do this.': 'Der Jupyter-Server konnte das nicht ausführen.',
  Warning: 'Warnung',
  'Author view': 'Autorenansicht',
  'Show the hints, solutions and checks of this lesson':
    'Tipps, Lösungen und Prüfungen dieser Lektion zeigen',
});
