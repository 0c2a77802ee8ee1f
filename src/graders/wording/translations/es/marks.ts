// Machine-translated into Spanish. See docs/translation.md.
import type { MARKS } from '../../catalogue/marks';
import type { Part } from '../part';

export const marks: Part<typeof MARKS> = () => ({
  notHandedIn: 'No se encontró ninguna respuesta a este ejercicio en tu cuaderno.',
  notAnswered: 'No respondiste a esta pregunta.',
  notRight: 'No es correcto.',
  visiblePassed: 'Tu respuesta superó las comprobaciones que podías ver.',
  hiddenChecks: 'Comprobaciones ocultas superadas: {passed} de {total}.',
  hiddenEnded: 'Tu código llamó a exit o falló mientras lo usaba una comprobación oculta.',
  unfitForCheck: 'Tu código se ejecutó, pero la comprobación no pudo usar lo que produjo.',
});
