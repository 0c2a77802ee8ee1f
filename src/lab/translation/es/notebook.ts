// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const notebook = (): Texts => ({
  'Hint %1 of %2': 'Pista %1 de %2',
  'For the whole notebook: %1': 'Para todo el cuaderno: %1',
  'This exercise will not run until the mistake in cell %1 is mended.':
    'Este ejercicio no se ejecutará hasta que se corrija el error de la celda %1.',
  'This cell holds an answer from the learner view. Press Start Over to get the starter code back; an edit here makes this the starter code.':
    'Esta celda contiene una respuesta de la vista de estudiante. Pulsa «Empezar de nuevo» para recuperar el código inicial; si la editas aquí, pasa a ser el código inicial.',
  'Cell %1: %2': 'Celda %1: %2',
  'That would break an exercise, so the cells were left as they are.':
    'Eso estropearía un ejercicio, así que las celdas se quedan como estaban.',
});
