// Machine-translated into German. See docs/translation.md.
import type { PATTERNS } from '../../catalogue/patterns';
import type { Part } from '../part';

export const patterns: Part<typeof PATTERNS> = () => ({
  patternNoLine: 'Keine deiner Zeilen tut, was diese Aufgabe verlangt.',
  patternNoCall: 'Dein Code sollte {names} verwenden.',
  patternNoCallOfAny: 'Dein Code sollte eines davon verwenden: {names}.',
  patternNoCallConcealed:
    'Dein Code verwendet nicht die Funktion oder den Operator, um die es hier geht.',
  patternNoFit: 'Dein Code sollte diese Form haben: {form}',
  patternNoFitConcealed: 'Dein Code hat nicht die Form, die diese Aufgabe verlangt.',
  patternChangedStarter:
    'Dein Code weicht außerhalb der Lücken vom Startcode ab. Fülle die Lücken aus und lass den Rest, wie er war; „Neu beginnen“ holt ihn zurück.',
  patternFailedTest: 'In Zeile {line} stimmt {code} noch nicht.',
  patternNotACall: 'In Zeile {line} sollte {code} eine Funktion aufrufen.',
  patternNoArgumentAt: 'In Zeile {line} braucht {call} ein Argument an Position {number}.',
  patternNoArgumentNamed: 'In Zeile {line} braucht {call} das Argument {name}.',
  patternNoArgumentConcealed: 'In Zeile {line} braucht {call} noch ein Argument.',
  patternNoArgumentCalling: 'In Zeile {line} sollte ein Argument von {call} {names} verwenden.',
  patternNoArgumentCallingConcealed: 'In Zeile {line} stimmen die Argumente von {call} noch nicht.',
});
