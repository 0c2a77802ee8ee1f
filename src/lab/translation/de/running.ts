// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const running = (): Texts => ({
  'No kernel is running, so your code cannot run.':
    'Es läuft kein Kernel, deshalb kann dein Code nicht ausgeführt werden.',
  'Exercises cannot run on the kernel “%1”.': 'Aufgaben laufen nicht mit dem Kernel „%1“.',
  'Etude is not installed in the Python that this kernel uses.':
    'Etude ist nicht in dem Python installiert, das dieser Kernel verwendet.',
  'Then try again. If this message comes back, restart the kernel.':
    'Versuch es dann noch einmal. Wenn diese Meldung wiederkommt, starte den Kernel neu.',
  'This page and the kernel have different versions of Etude.':
    'Diese Seite und der Kernel haben verschiedene Versionen von Etude.',
  'Then restart the kernel and try again.':
    'Starte dann den Kernel neu und versuch es noch einmal.',
  'Exercises need the standard Python kernel, ipykernel, and “%1” is another kind. Choose **Python 3 (ipykernel)**. If that is not on the list, run `%2` where Jupyter runs.':
    'Aufgaben brauchen den üblichen Python-Kernel, ipykernel, und „%1“ ist ein anderer. Wähle **Python 3 (ipykernel)**. Wenn er nicht in der Liste steht, führe `%2` dort aus, wo Jupyter läuft.',
  'Etude stopped before this finished. Your code and your variables are safe: try again.':
    'Etude wurde vorzeitig beendet. Dein Code und deine Variablen sind noch da: Versuch es noch einmal.',
  'The kernel stopped or restarted before this finished. Your code is safe: try again.':
    'Der Kernel wurde vorzeitig beendet oder neu gestartet. Dein Code ist noch da: Versuch es noch einmal.',
  'This did not run, because a cell before it failed. Try again.':
    'Das wurde nicht ausgeführt, weil eine Zelle davor fehlgeschlagen ist. Versuch es noch einmal.',
  'Too many lessons are open at once. Close some of them, and try again.':
    'Es sind zu viele Lektionen gleichzeitig geöffnet. Schließe einige und versuch es noch einmal.',
  'Stopped.': 'Gestoppt.',
  'The kernel could not run this exercise. Restart the kernel, reload the page and try again.':
    'Der Kernel konnte diese Aufgabe nicht ausführen. Starte den Kernel neu, lade die Seite neu und versuch es noch einmal.',
  'This notebook needs a newer Etude. Upgrade with `%1`, then restart Jupyter.':
    'Dieses Notebook braucht ein neueres Etude. Aktualisiere mit `%1` und starte dann Jupyter neu.',
  'The solution opens once you have written an answer.':
    'Die Lösung öffnet sich, sobald du eine Antwort geschrieben hast.',
  'The solution opens once you have run your code.':
    'Die Lösung öffnet sich, sobald du deinen Code ausgeführt hast.',
  'Have a go first: the solution opens after %1 more attempt.': [
    'Probier es erst selbst: Die Lösung öffnet sich nach %1 weiteren Versuch.',
    'Probier es erst selbst: Die Lösung öffnet sich nach %1 weiteren Versuchen.',
  ],
  'This solution opens only after a correct answer, and no attempts are left.':
    'Diese Lösung öffnet sich nur nach einer richtigen Antwort, und es sind keine Versuche mehr übrig.',
  'The solution opens once your answer is correct.':
    'Die Lösung öffnet sich, sobald deine Antwort richtig ist.',
  Undo: 'Rückgängig',
  'This exercise is back at its start.': 'Diese Aufgabe steht wieder am Anfang.',
  'Nothing ran: this cell is not part of running or judging any exercise.':
    'Nichts wurde ausgeführt: Diese Zelle wird von keiner Aufgabe zum Ausführen oder Prüfen gebraucht.',
  'Choose a **Python** kernel.': 'Wähle einen **Python**-Kernel.',
  'Choose the **R** kernel.': 'Wähle den **R**-Kernel.',
  'The R kernel is not installed: install R where Jupyter runs, run `%1` in it, then reload this page.':
    'Der R-Kernel ist nicht installiert: Installiere R dort, wo Jupyter läuft, führe darin `%1` aus und lade dann diese Seite neu.',
  'Choose the **TypeScript** kernel.': 'Wähle den **TypeScript**-Kernel.',
  'The TypeScript kernel is not installed: run `%1` where Jupyter runs, then restart Jupyter.':
    'Der TypeScript-Kernel ist nicht installiert: Führe `%1` dort aus, wo Jupyter läuft, und starte dann Jupyter neu.',
  'Run this in a new cell:': 'Führe das in einer neuen Zelle aus:',
  'Choose Kernel…': 'Kernel wählen…',
});
