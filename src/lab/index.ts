import { authorPlugin } from './author/plugin';
import { editorPlugin } from './editor/plugin';
import { eventsPlugin } from './events/plugin';
import { lessonsPlugin } from './plugin';
import { progressPlugin } from './progress/plugin';
import { questionsPlugin } from './questions/plugin';
import { sectionsPlugin } from './sections/plugin';
import { testingPlugin } from './testing/plugin';

export * from './events/tokens';

export default [
  lessonsPlugin,
  authorPlugin,
  editorPlugin,
  eventsPlugin,
  progressPlugin,
  questionsPlugin,
  sectionsPlugin,
  testingPlugin,
];
