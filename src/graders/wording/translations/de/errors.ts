// Machine-translated into German. See docs/translation.md.
import type { ERRORS } from '../../catalogue/errors';
import type { Part } from '../part';

export const errors: Part<typeof ERRORS> = () => ({
  slipGuess: 'Meintest du {guess}?',

  unknownName: 'Hier gibt es nichts mit dem Namen {name}.',
  unquotedText:
    'Hier gibt es nichts mit dem Namen {name}; wenn du es als Text meinst, setze es in Anführungszeichen.',
  usedBeforeSet: '{name} wird in Zeile {line} verwendet, bevor es einen Wert bekommen hat.',
  setFurtherDown:
    '{name} wird in Zeile {line} verwendet, bekommt seinen Wert aber erst in Zeile {later}.',
  localHidesOuter:
    'Diese Funktion weist {name} etwas zu. Sie hat deshalb ein eigenes {name}, getrennt von dem außerhalb, und das hat in Zeile {line} noch keinen Wert.',
  onlyInsideFunction:
    '{name} gibt es nur innerhalb von {owner}, deshalb ist es in Zeile {line} nicht sichtbar.',
  onlyInsideBlock:
    '{name} gibt es nur in dem Block, der es in Zeile {declared} deklariert, deshalb ist es in Zeile {line} nicht sichtbar.',
  undeclared: '{name} ist neu und braucht deshalb beim ersten Mal `let` oder `const` davor.',
  notImported: '{name} wurde noch nicht importiert: Schreib {statement} darüber.',
  needsOwner: '{name} allein ist hier nicht bekannt: Schreib {whole}.',
  wordInPython: 'In Python gibt es {word} nicht: Schreib stattdessen {instead}.',
  wordInJavaScript:
    'In JavaScript und TypeScript gibt es {word} nicht: Schreib stattdessen {instead}.',
  hidesBuiltIn:
    '{name} ist schon der Name von etwas Eingebautem, aber Zeile {line} vergibt diesen Namen neu. Wähle dort einen anderen Namen.',

  unknownMember: '{owner} hat nichts mit dem Namen {name}.',
  unknownMethod: '{owner} hat keine Methode namens {name}.',
  notOnType: '{owner} hat den Typ {type}, und dort gibt es nichts mit dem Namen {name}.',
  memberInstead: '{owner} hat nichts mit dem Namen {name}: Schreib stattdessen {instead}.',
  arrayMethodInstead:
    '{owner} hat keine Methode namens {name}; bei einem Array heißt das {instead}.',
  textMethodInstead: '{owner} hat keine Methode namens {name}; bei Text heißt das {instead}.',
  unknownKey: '{owner} hat keinen Schlüssel {key}.',
  unknownColumn: '{owner} hat keine Spalte {key}.',
  columnsNeedList: 'Um mehrere Spalten auszuwählen, schreib ihre Namen in eine Liste: {instead}.',

  pastTheEnd:
    '{owner} hat keine Position {index}: Die Länge ist {length}, und Positionen beginnen bei 0, also ist {last} die letzte.',
  indexOfEmpty: '{owner} ist leer, deshalb lässt sich nichts daraus entnehmen.',
  outOfRange:
    '{code} fragt nach einer Position, die es nicht gibt: Positionen beginnen bei 0, also ist die letzte um eins kleiner als die Länge.',
  negativeIndex: 'Eckige Klammern zählen hier nicht vom Ende her: Schreib stattdessen {instead}.',
  positionNotWhole:
    'Eine Position in {owner} muss eine ganze Zahl sein, aber {index} hat den Typ {type}.',

  returnsNothing: '{name} hat kein `return` mit einem Wert, deshalb liefert der Aufruf {nothing}.',
  printsOnly:
    '{name} gibt etwas aus, hat aber kein `return` mit einem Wert, deshalb liefert der Aufruf {nothing}.',
  mayReturnNothing: '{name} hat hier {nothing} geliefert und kann ohne ein `return` zu Ende gehen.',
  changesInPlace:
    '{name} verändert das Original und gibt `None` zurück, nicht den veränderten Wert.',
  givesNothing:
    '{name} erledigt seine Arbeit und gibt {nothing} zurück, es gibt also kein Ergebnis zum Weiterverwenden.',
  neverGivenValue: '{name} wird in Zeile {line} deklariert, bekommt aber nie einen Wert.',
  startsUndefined: '{name} hat in Zeile {line} keinen Startwert: Gib ihm einen, zum Beispiel 0.',
  isNothing: '{code} ist hier {nothing}, es gibt also keinen Wert, mit dem sich arbeiten lässt.',
  notAwaited:
    '{code} hat seinen Wert noch nicht geliefert: Schreib `await` vor den Aufruf, um darauf zu warten.',
  notCalled:
    '{code} ist die Funktion selbst: Um sie aufzurufen, füge runde Klammern an, wie in {instead}.',

  textPlusNumber:
    '`+` kann Text und eine Zahl nicht verbinden: Wandle die Zahl mit `str(…)` in Text um, oder den Text mit `int(…)` oder `float(…)` in eine Zahl.',
  textAsNumber:
    '{operator} hat auf einer Seite Text und auf der anderen eine Zahl: Wandle den Text mit `int(…)` oder `float(…)` in eine Zahl um.',
  inputIsText:
    '{code} ist Text, denn `input` liefert immer Text: Wandle ihn mit `int(…)` oder `float(…)` in eine Zahl um.',
  joinedAsText:
    'Das `+` in Zeile {line} bekommt Text und hängt deshalb aneinander, statt zu addieren: Wandle den Text mit {convert} in eine Zahl um.',
  notANumber:
    '`NaN` bedeutet „keine Zahl“: Eine Rechnung liefert es zum Beispiel, wenn sie auf `undefined` oder ein Wort trifft oder 0 durch 0 teilt.',
  infinite: 'Durch null zu teilen ist in dieser Sprache kein Fehler: Es ergibt `Infinity`.',
  zeroDivisor: '{code} ist hier 0, und durch 0 kann man nicht teilen.',
  divisionByZero: 'Zeile {line} teilt durch 0, und durch 0 kann man nicht teilen.',
  notWholeText: '`int` braucht Text, der eine ganze Zahl ist, und {text} ist keine.',
  decimalText:
    '`int` kann {text} nicht lesen, weil es einen Dezimalpunkt enthält: Verwende stattdessen `float`.',
  notNumberText: '`float` braucht Text, der eine Zahl ist, und {text} ist keine.',
  loopOverNumber: 'Eine Schleife kann keine Zahl durchlaufen: Zum Zählen schreib {instead}.',
  columnsWithWord:
    '{word} braucht einen einzelnen Wahrheitswert, keine ganze Spalte und kein Array davon: Verwende {instead}, mit runden Klammern um jeden Vergleich.',
  columnsNeedBrackets:
    '{operator} wird vor einem Vergleich ausgewertet, deshalb braucht jeder Vergleich runde Klammern.',
  manyTruths:
    '{code} enthält für jedes Element einen Wahrheitswert, eine Bedingung braucht aber genau einen: Verwende `.any()` oder `.all()`, oder wähle damit Zeilen aus.',

  notAFunction:
    '{code} ist keine Funktion und lässt sich deshalb nicht mit runden Klammern aufrufen.',
  notAFunctionOfType:
    '{code} hat den Typ {type}, ist also keine Funktion und lässt sich nicht mit runden Klammern aufrufen.',
  needsTimesSign: 'Zum Multiplizieren schreib `*` zwischen {code} und die Klammer.',
  needsSquareBrackets: 'Um ein Element aus {code} zu holen, verwende eckige statt runder Klammern.',
  needsRoundBrackets:
    '{code} ist eine Funktion und wird deshalb mit runden statt eckigen Klammern aufgerufen.',
  needsNew: '{name} ist eine Klasse und braucht deshalb `new` davor.',
  argumentLeftOut: '{name} wurde ohne einen Wert für {parameters} aufgerufen.',
  tooManyArguments: '{name} wurde mit zu vielen Werten aufgerufen: {given} statt {most}.',
  pastOptionalArguments:
    '{name} wurde mit zu vielen Werten aufgerufen: {given} statt höchstens {most}.',
  unknownParameter: '{name} hat keinen Parameter namens {parameter}.',
  missingSelf: 'Die Methode {name} braucht `self` als ersten Parameter.',
  needsInstance:
    '{name} wurde auf der Klasse selbst aufgerufen: Erzeuge zuerst ein Objekt, wie in {instead}.',
  endlessRecursion:
    '{name} ruft sich immer wieder selbst auf, bis kein Platz mehr ist: Es braucht eine Abbruchbedingung, und jeder Aufruf muss ihr näher kommen.',

  changedConstant:
    '{name} ist mit `const` deklariert und kann deshalb keinen neuen Wert bekommen: Verwende `let`.',
  changedTuple:
    'Ein Tupel lässt sich nachträglich nicht ändern: Verwende eine Liste, in eckigen Klammern.',
  changedText: 'Text lässt sich nicht direkt ändern: Baue aus seinen Teilen einen neuen Text.',
  unknownModule: 'Hier ist kein Modul namens {name} zu finden.',
  unknownFile: 'Hier gibt es keine Datei {name}.',

  missingColon: 'Zeile {line} braucht am Ende einen Doppelpunkt, `:`.',
  needsIndent:
    'Zeile {line} endet mit einem Doppelpunkt, deshalb müssen die zugehörigen Zeilen eingerückt sein.',
  strayIndent: 'Zeile {line} ist eingerückt, aber die Zeile davor beginnt keinen Block.',
  unevenIndent: 'Die Einrückung von Zeile {line} passt zu keinem Block darüber.',
  mixedIndent:
    'Die Einrückung um Zeile {line} mischt Tabulatoren und Leerzeichen: Verwende nur Leerzeichen.',
  assignsInTest:
    'Ein einzelnes `=` gibt einem Namen einen Wert: Zum Vergleichen schreib in Zeile {line} {instead}.',
  elseWithTest: '`else` hat keine Bedingung: Schreib {instead} in Zeile {line}.',
  unclosedBracket: 'Die Klammer {bracket} in Zeile {line} wird nie geschlossen.',
  unopenedBracket: 'Zur Klammer {bracket} in Zeile {line} gibt es keine öffnende Klammer.',
  wrongBracket: 'Die Klammer {open} in Zeile {line} ist noch offen, wenn {close} kommt.',
  unclosedText: 'Dem Text, der in Zeile {line} beginnt, fehlt das schließende Anführungszeichen.',
  apostropheInText:
    'Ein Apostroph in Zeile {line} beendet den Text zu früh: Setze den Text in doppelte Anführungszeichen.',
  printNeedsBrackets: '`print` braucht runde Klammern um das, was es ausgibt: `print(…)`.',
  testNeedsBrackets: 'Was in Zeile {line} auf {word} folgt, muss in runden Klammern stehen.',
  needsBraces:
    'In dieser Sprache steht ein Block in geschweiften Klammern, nicht nach einem Doppelpunkt.',
  needsColonBlock:
    'In Python beginnt ein Block mit einem Doppelpunkt und wird eingerückt, ohne geschweifte Klammern.',
  commentMark: 'In dieser Sprache beginnt ein Kommentar mit {instead}, nicht mit {word}.',
  needlessDeclaration: 'Python braucht kein {word}: Schreib einfach den Namen und seinen Wert.',
  declaredTwice: '{name} ist schon deklariert: Um den Wert zu ändern, lass `let` oder `const` weg.',
  returnOutside: '`return` geht nur innerhalb einer Funktion, und Zeile {line} steht in keiner.',
  awaitOutside: '`await` geht in einer Funktion nur, wenn sie mit `async` gekennzeichnet ist.',
});
