// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const sections = (): Texts => ({
  Continue: 'Continuar',
  'Before you continue:': 'Antes de continuar:',
  'Run “%1”.': 'Ejecuta «%1».',
  'Write your answer to “%1”.': 'Escribe tu respuesta a «%1».',
  'Answer “%1” correctly.': 'Responde correctamente a «%1».',
  'Answer “%1”.': 'Responde a «%1».',
  'Submit a correct answer to “%1”.': 'Envía una respuesta correcta a «%1».',
  'Submit an answer to “%1”.': 'Envía una respuesta a «%1».',
  'Continue to the Next Section': 'Continuar a la siguiente sección',
});
