// Machine-translated into German. See docs/translation.md.
import type { OUTPUT } from '../../catalogue/output';
import type { Part } from '../part';

export const output: Part<typeof OUTPUT> = () => ({
  printedNothing: 'Dein Code gibt nichts aus, sollte aber etwas ausgeben.',
  printedLine: 'Zeile {line} deiner Ausgabe ist {actual}, sollte aber {expected} sein.',
  printedLineConcealed: 'Zeile {line} deiner Ausgabe, {actual}, ist nicht die erwartete.',
  printedTooFew: 'Deine Ausgabe endet nach Zeile {line}, sollte aber weitergehen.',
  printedNext: 'Die nächste Zeile sollte {expected} sein.',
  printedFirst: 'Die erste Zeile sollte {expected} sein.',
  printedTooMany: 'Zeile {line} deiner Ausgabe, {actual}, ist zu viel.',
  printedEmptyLine: 'Zeile {line} deiner Ausgabe ist leer und gehört nicht dorthin.',
  printedSkipsLine: 'In deiner Ausgabe fehlt vor Zeile {line} eine Zeile: {expected}.',
  printedSkipsLineConcealed: 'In deiner Ausgabe fehlt vor Zeile {line} eine Zeile.',
  printedSkipsEmptyLine: 'In deiner Ausgabe fehlt vor Zeile {line} eine Leerzeile.',
  printedOutOfOrder: 'Du gibst die richtigen Zeilen aus, aber in der falschen Reihenfolge.',
  printedLineBreaks: 'Der Text stimmt, ist aber anders auf die Zeilen verteilt.',
  printedOnlyCase: 'Nur die Groß- und Kleinschreibung weicht ab.',
  printedOnlySpacing: 'Nur die Leerzeichen weichen ab.',
  printedOnlyPunctuation: 'Nur die Satzzeichen weichen ab.',
  printedOnlyCaseSpacing: 'Nur die Groß- und Kleinschreibung und die Leerzeichen weichen ab.',
  printedOnlyCasePunctuation: 'Nur die Groß- und Kleinschreibung und die Satzzeichen weichen ab.',
  printedOnlySpacingPunctuation: 'Nur die Leerzeichen und die Satzzeichen weichen ab.',
  printedOnlyForm:
    'Nur die Groß- und Kleinschreibung, die Leerzeichen und die Satzzeichen weichen ab.',
  resultNotPrinted:
    'Dein Code endet mit dem Wert {actual}, gibt ihn aber nicht aus. Verwende {print}.',
});
