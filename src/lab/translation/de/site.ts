// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const site = (): Texts => ({
  Download: 'Herunterladen',
  'Download this notebook with your answers': 'Dieses Notebook mit deinen Antworten herunterladen',
  'All lessons': 'Alle Lektionen',
});
