import { authorPlugin } from './author/plugin';
import { editorPlugin } from './editor/plugin';
import { eventsPlugin } from './events/plugin';
import { markingPlugin } from './marking/plugin';
import { lessonsPlugin } from './plugin';
import { progressPlugin } from './progress/plugin';
import { questionsPlugin } from './questions/plugin';
import { releasePlugin } from './release/plugin';
import { sectionsPlugin } from './sections/plugin';
import { testingPlugin } from './testing/plugin';

export * from './events/tokens';

export default [
  lessonsPlugin,
  authorPlugin,
  editorPlugin,
  eventsPlugin,
  markingPlugin,
  progressPlugin,
  questionsPlugin,
  releasePlugin,
  sectionsPlugin,
  testingPlugin,
];
