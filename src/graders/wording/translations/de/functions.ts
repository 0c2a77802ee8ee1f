// Machine-translated into German. See docs/translation.md.
import type { FUNCTIONS } from '../../catalogue/functions';
import type { Part } from '../part';

export const functions: Part<typeof FUNCTIONS> = () => ({
  fnNotAFunction: '{name} sollte eine Funktion sein, ist aber {actual}.',
  fnNoParameters:
    'Deine Funktion hat keine Parameter und lässt sich deshalb nicht als {call} aufrufen.',
  fnOneParameter:
    'Deine Funktion hat einen Parameter, {names}, und lässt sich deshalb nicht als {call} aufrufen.',
  fnManyParameters:
    'Deine Funktion hat {count} Parameter, {names}, und lässt sich deshalb nicht als {call} aufrufen.',
  fnUnknownKeyword:
    'Deine Funktion hat keinen Parameter {name} und lässt sich deshalb nicht als {call} aufrufen.',
  fnNeedsArgument:
    'Deine Funktion braucht einen Wert für {name} und lässt sich deshalb nicht als {call} aufrufen.',
  fnKeywordClash:
    'Deine Funktion lässt sich nicht als {call} aufrufen. Prüfe die Reihenfolge ihrer Parameter.',

  fnRaised: '{call} bricht mit einem Fehler ab: {error}',
  fnRaisedOnLine: '{call} bricht in Zeile {line} mit einem Fehler ab: {error}',
  fnShouldRaise: '{call} sollte {expected} auslösen, löst aber keinen Fehler aus.',
  fnShouldRaiseConcealed: '{call} sollte einen Fehler auslösen, tut es aber nicht.',
  fnOtherError: 'Der Aufruf sollte stattdessen {expected} auslösen.',
  fnOtherErrorConcealed: 'Der Aufruf sollte einen Fehler auslösen, aber keinen dieser Art.',

  fnReturns: '{call} gibt {actual} zurück, sollte aber {expected} zurückgeben.',
  fnReturnsConcealed: '{call} gibt {actual} zurück, und das ist nicht der erwartete Wert.',
  fnWrongResult: '{call} gibt nicht den richtigen Wert zurück.',
  fnYields: '{call} liefert {actual}, sollte aber {expected} liefern.',
  fnYieldsConcealed: '{call} liefert {actual}, und das sind nicht die erwarteten Werte.',
  fnWrongYield: '{call} liefert nicht die richtigen Werte.',
  fnReturnsNothing: '{call} gibt nichts zurück, sollte aber {expected} zurückgeben.',
  fnReturnsNothingConcealed: '{call} gibt nichts zurück, sollte aber einen Wert zurückgeben.',
  fnNoReturn: 'Verwende `return`, um einen Wert zurückzugeben.',
  fnReturnMissed: 'Prüfe, ob dieser Aufruf ein `return` mit einem Wert erreicht.',
  fnShouldReturnNothing: '{call} gibt {actual} zurück, sollte aber nichts zurückgeben.',
  fnPrintsResult:
    '{call} gibt die Antwort aus, aber nicht zurück. Eine Ausgabe zeigt einen Wert nur an: Verwende `return`, um ihn zurückzugeben.',
  fnReturnsOutput: '{call} gibt {actual} zurück und nichts aus, sollte die Antwort aber ausgeben.',
  fnShouldBeAsync:
    '{call} sollte das Ergebnis asynchron liefern. Kennzeichne deine Funktion mit `async`.',
  fnShouldNotBeAsync:
    '{call} sollte das Ergebnis sofort liefern, aber auf deines muss man warten. Deine Funktion sollte nicht `async` sein.',
  fnShouldYield: '{call} gibt {actual} zurück, sollte die Werte aber einzeln mit `yield` liefern.',
  fnShouldNotYield:
    '{call} liefert einen Generator oder Iterator, sollte aber einen fertigen Wert zurückgeben.',

  fnChangesArgument:
    '{call} ändert das Argument {before} zu {after}, sollte es aber unverändert lassen. Arbeite mit einer Kopie.',
  fnChangesArgumentUnseen:
    '{call} ändert das Argument {before}, sollte es aber unverändert lassen. Arbeite mit einer Kopie.',
  fnChangesInsteadOfReturning:
    '{call} ändert das Argument und gibt nichts zurück, sollte es aber unverändert lassen und einen neuen Wert zurückgeben.',
  fnKeepsArgument: '{call} lässt das Argument {before} unverändert, sollte es aber ändern.',
  fnArgumentAfter: 'Danach sollte es {expected} sein.',
  fnReturnsInsteadOfChanging: 'Ändere das Argument selbst, statt einen neuen Wert zurückzugeben.',
  fnWrongChange: '{call} ändert das Argument nicht auf die richtige Weise.',

  fnPrintsNothing: '{call} gibt nichts aus, sollte aber etwas ausgeben.',
  fnWrongOutput: '{call} gibt nicht den richtigen Text aus.',
  fnRandom:
    'Die Prüfung legt die Zufallszahlen fest. Ziehe sie also auf die Art und in der Reihenfolge, die die Aufgabe beschreibt.',

  fnEndless:
    'Zeit abgelaufen: {call} wurde im Zeitlimit von {seconds} s nicht fertig. Suche nach einer Schleife, die nie endet.',
  fnSlow:
    'Zeit abgelaufen: Deine Funktion ist zu langsam. Das Zeitlimit von {seconds} s war während {call} erreicht.',
  fnHalted: '{call} konnte nicht zu Ende laufen.',
});
