// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const editor = (): Texts => ({
  'Line %1: %2': 'Línea %1: %2',
  'Insert Pipe': 'Insertar pipe',
  'Options: %1': 'Opciones: %1',
  'Members: %1': 'Miembros: %1',
});
