// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const questions = (): Texts => ({
  'This question has changed since it was drawn, so your answer was not counted. Press New Question.':
    'Esta pregunta cambió desde que se generó, así que tu respuesta no se contó. Pulsa «Nueva pregunta».',
  'This question has a mistake in it.': 'Esta pregunta tiene un error.',
  'This question has a mistake in it, which is not your fault. Tell its author.':
    'Esta pregunta tiene un error, que no es culpa tuya. Avisa a quien la escribió.',
  "Press Show Question to begin. That runs some of this lesson's code.":
    'Pulsa «Mostrar pregunta» para empezar. Eso ejecuta parte del código de esta lección.',
});
