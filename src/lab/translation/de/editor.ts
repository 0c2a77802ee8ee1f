// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';

export const editor = (): Texts => ({
  'Line %1: %2': 'Zeile %1: %2',
  'Insert Pipe': 'Pipe einfügen',
  'Options: %1': 'Optionen: %1',
  'Members: %1': 'Bestandteile: %1',
});
