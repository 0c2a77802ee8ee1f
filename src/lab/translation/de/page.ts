// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const page = (): Texts => ({
  Output: 'Ausgabe',
  'Code that runs before yours': 'Code, der vor deinem ausgeführt wird',
  'To leave the editor, press Escape and then Tab.':
    'Um den Editor zu verlassen, drücke Esc und dann Tab.',
  'Type a line, then press Enter.': 'Gib eine Zeile ein und drücke dann die Eingabetaste.',
  'This page cannot show interactive charts or widgets.':
    'Diese Seite kann keine interaktiven Diagramme oder Widgets anzeigen.',
  'This browser does not save your work here. It is lost when you leave.':
    'Dieser Browser speichert deine Arbeit hier nicht. Sie geht verloren, wenn du die Seite verlässt.',
  'The code could not run here.': 'Der Code konnte hier nicht ausgeführt werden.',
  'Open in a New Tab': 'In neuem Tab öffnen',
});
