// Machine-translated into Spanish. See docs/translation.md.
import type { PATTERNS } from '../../catalogue/patterns';
import type { Part } from '../part';

export const patterns: Part<typeof PATTERNS> = () => ({
  patternNoLine: 'Ninguna de tus líneas hace lo que pide este ejercicio.',
  patternNoCall: 'Tu código debería usar {names}.',
  patternNoCallOfAny: 'Tu código debería usar una de estas opciones: {names}.',
  patternNoCallConcealed: 'Tu código no usa la función o el operador del que trata esta tarea.',
  patternNoFit: 'Tu código debería tener esta forma: {form}',
  patternNoFitConcealed: 'Tu código no tiene la forma que pide este ejercicio.',
  patternChangedStarter:
    'Tu código se aparta del código inicial fuera de los huecos. Rellena los huecos y deja el resto como estaba; «Empezar de nuevo» lo recupera.',
  patternFailedTest: 'En la línea {line}, {code} aún no está bien.',
  patternNotACall: 'En la línea {line}, {code} debería llamar a una función.',
  patternNoArgumentAt: 'En la línea {line}, {call} necesita un argumento en la posición {number}.',
  patternNoArgumentNamed: 'En la línea {line}, {call} necesita el argumento {name}.',
  patternNoArgumentConcealed: 'En la línea {line}, {call} necesita un argumento más.',
  patternNoArgumentCalling: 'En la línea {line}, un argumento de {call} debería usar {names}.',
  patternNoArgumentCallingConcealed:
    'En la línea {line}, los argumentos de {call} aún no están bien.',
});
