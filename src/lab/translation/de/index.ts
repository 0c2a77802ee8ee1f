// Machine-translated into German. See docs/translation.md.
import type { Texts } from '../texts';
import { author } from './author';
import { common } from './common';
import { editor } from './editor';
import { helpers } from './helpers';
import { marking } from './marking';
import { notebook } from './notebook';
import { options } from './options';
import { page } from './page';
import { progress } from './progress';
import { questions } from './questions';
import { release } from './release';
import { running } from './running';
import { sections } from './sections';
import { settings } from './settings';
import { site } from './site';
import { testing } from './testing';
import { widgets } from './widgets';

export const german = (): Texts => ({
  ...author(),
  ...common(),
  ...editor(),
  ...helpers(),
  ...marking(),
  ...notebook(),
  ...options(),
  ...page(),
  ...progress(),
  ...questions(),
  ...release(),
  ...running(),
  ...sections(),
  ...settings(),
  ...site(),
  ...testing(),
  ...widgets(),
});
