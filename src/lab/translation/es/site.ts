// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const site = (): Texts => ({
  Download: 'Descargar',
  'Download this notebook with your answers': 'Descargar este cuaderno con tus respuestas',
  'All lessons': 'Todas las lecciones',
});
