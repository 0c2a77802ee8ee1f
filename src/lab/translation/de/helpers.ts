// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const helpers = (): Texts => ({
  "helper|The learner's answer, and what came of running it.":
    'Die abgegebene Antwort und was beim Ausführen herauskam.',
  "helper|The answer's last value.": 'Der letzte Wert der Antwort.',
  "helper|The answer's text.": 'Der Text der Antwort.',
  'helper|The variables after the answer ran.': 'Die Variablen nach dem Ausführen der Antwort.',
  'helper|A copy of the variables as setup left them.':
    'Eine Kopie der Variablen, wie das Setup sie hinterlassen hat.',
  'helper|The lines that the answer wrote to standard output.':
    'Die Zeilen, die die Antwort auf die Standardausgabe geschrieben hat.',
  'helper|The lines that the answer wrote to standard error.':
    'Die Zeilen, die die Antwort auf die Standardfehlerausgabe geschrieben hat.',
  "helper|The answer's outputs, as a notebook stores them.":
    'Die Ausgaben der Antwort, wie ein Notebook sie speichert.',
  'helper|The error that the answer raised, if any.':
    'Der Fehler, den die Antwort ausgelöst hat, falls es einen gab.',
  "helper|A match for each of the answer's top-level statements.":
    'Ein Treffer für jede Anweisung auf der obersten Ebene der Antwort.',
  'helper|Fails unless the answer calls this function.':
    'Schlägt fehl, wenn die Antwort diese Funktion nicht aufruft.',
  "helper|The exercise's label.": 'Die Kennung der Aufgabe.',
  'helper|The stage: `code_check`, `error_check` or `check`.':
    'Die Phase: `code_check`, `error_check` oder `check`.',
  "helper|The exercise's language.": 'Die Sprache der Aufgabe.',
  'helper|The first solution, which runs only when it is needed.':
    'Die erste Lösung, die nur bei Bedarf ausgeführt wird.',
  "helper|The solution's last value.": 'Der letzte Wert der Lösung.',
  "helper|The solution's text.": 'Der Text der Lösung.',
  'helper|The variables after the solution ran.': 'Die Variablen nach dem Ausführen der Lösung.',
  'helper|A `reference` for each solution.': 'Eine `reference` für jede Lösung.',
  'helper|Ends the check: the answer is correct.': 'Beendet die Prüfung: Die Antwort ist richtig.',
  'helper|Ends the check: the answer is incorrect.': 'Beendet die Prüfung: Die Antwort ist falsch.',
  'helper|Ends the check with this verdict, or with a neutral one.':
    'Beendet die Prüfung mit diesem oder einem neutralen Urteil.',
  'helper|Passes when the test is true.': 'Besteht, wenn der Test wahr ist.',
  'helper|Fails when the test is true.': 'Schlägt fehl, wenn der Test wahr ist.',
  'helper|Fails when the test is false.': 'Schlägt fehl, wenn der Test falsch ist.',
  'helper|Adds a remark to the feedback when the test is true, and goes on.':
    'Fügt der Rückmeldung eine Bemerkung hinzu, wenn der Test wahr ist, und macht weiter.',
  "helper|Passes when the result equals the value, by default a solution's.":
    'Besteht, wenn das Ergebnis dem Wert gleicht, standardmäßig dem einer Lösung.',
  'helper|Fails when the result equals the value.':
    'Schlägt fehl, wenn das Ergebnis dem Wert gleicht.',
  "helper|Fails when the result differs from the value, by default every solution's.":
    'Schlägt fehl, wenn das Ergebnis vom Wert abweicht, standardmäßig von dem jeder Lösung.',
  'helper|Calls the function and returns its value, or fails if it raises an error.':
    'Ruft die Funktion auf und gibt ihren Wert zurück, oder schlägt fehl, wenn sie einen Fehler auslöst.',
  'helper|One case in a list of conditions: a test, or a value for the result to equal.':
    'Ein Fall in einer Liste von Bedingungen: ein Test oder ein Wert, dem das Ergebnis gleichen soll.',
  'helper|The first condition that is met decides.': 'Die erste erfüllte Bedingung entscheidet.',
  'helper|Passes when all the conditions hold, and says how many do.':
    'Besteht, wenn alle Bedingungen erfüllt sind, und nennt die Zahl der erfüllten.',
  "helper|Passes when the code is the same as a solution's, or names the first difference.":
    'Besteht, wenn der Code dem einer Lösung gleicht, oder nennt den ersten Unterschied.',
  "helper|Fails when the code differs from every solution's.":
    'Schlägt fehl, wenn der Code von dem jeder Lösung abweicht.',
  'helper|Returns a sentence on how the code differs from the nearest solution, if it does.':
    'Gibt einen Satz dazu zurück, wie der Code von der ähnlichsten Lösung abweicht, falls er abweicht.',
  'helper|Whether the code holds the pattern, where `$X` is one piece and `$$$` any number.':
    'Ob der Code das Muster enthält, wobei `$X` für ein Stück steht und `$$$` für beliebig viele.',
  'helper|Finds the first statement that passes the test.':
    'Findet die erste Anweisung, die den Test besteht.',
  'helper|Finds the first statement that calls this function.':
    'Findet die erste Anweisung, die diese Funktion aufruft.',
  'helper|Finds the first statement that fits the pattern.':
    'Findet die erste Anweisung, die zum Muster passt.',
  'helper|Fails unless some part of the code fits the pattern.':
    'Schlägt fehl, wenn kein Teil des Codes zum Muster passt.',
  'helper|Fails unless the whole code fits the pattern, by default the starter with its blanks.':
    'Schlägt fehl, wenn nicht der ganze Code zum Muster passt, standardmäßig zum Startcode mit seinen Lücken.',
  "helper|Steps into the argument at this place in a match's call, counted from 1.":
    'Geht im Aufruf eines Treffers zum Argument an dieser Stelle, gezählt ab 1.',
  "helper|Steps into the argument of this name in a match's call.":
    'Geht im Aufruf eines Treffers zum Argument mit diesem Namen.',
  "helper|Steps into the argument of a match's call that calls this function.":
    'Geht im Aufruf eines Treffers zu dem Argument, das diese Funktion aufruft.',
  'helper|Fails when a known mistake is found, given as a pattern, a match or a test.':
    'Schlägt fehl, wenn ein bekannter Fehler gefunden wird, angegeben als Muster, Treffer oder Test.',
  'helper|Whether any item of the list passes the test, or with `"all"`, every item.':
    'Ob ein Element der Liste den Test besteht, oder mit `"all"` jedes Element.',
  "helper|Returns the outside `variables` and `functions` that the learner's function uses.":
    'Gibt die äußeren `variables` und `functions` zurück, die die abgegebene Funktion verwendet.',
  "helper|Passes when the table is the same as a solution's, or tells the first difference.":
    'Besteht, wenn die Tabelle der einer Lösung gleicht, oder nennt den ersten Unterschied.',
  "helper|Fails when the table differs from the solution's, and otherwise goes on.":
    'Schlägt fehl, wenn die Tabelle von der der Lösung abweicht, und macht sonst weiter.',
  "helper|Passes when the vector is the same as a solution's, or tells the first difference.":
    'Besteht, wenn der Vektor dem einer Lösung gleicht, oder nennt den ersten Unterschied.',
  "helper|Fails when the vector differs from the solution's, and otherwise goes on.":
    'Schlägt fehl, wenn der Vektor von dem der Lösung abweicht, und macht sonst weiter.',
  "helper|Passes when the learner's function does what the solution's does in every case.":
    'Besteht, wenn die abgegebene Funktion in jedem Fall dasselbe tut wie die der Lösung.',
  "helper|Fails when the learner's function differs from the solution's in some case, and otherwise goes on.":
    'Schlägt fehl, wenn die abgegebene Funktion in einem Fall von der der Lösung abweicht, und macht sonst weiter.',
  'helper|Passes when the answer printed the expected text, by default what a solution prints.':
    'Besteht, wenn die Antwort den erwarteten Text ausgegeben hat, standardmäßig den einer Lösung.',
  'helper|Submits the code, and compares the feedback with what the options describe.':
    'Gibt den Code ab und vergleicht die Rückmeldung mit dem, was die Optionen beschreiben.',
});
