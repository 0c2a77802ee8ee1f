/** The page of an exercise. */
import { AidPanel } from '../../lab/widgets/aids';
import { AlertSlot } from '../../lab/widgets/alert';
import { ExerciseBar } from '../../lab/widgets/bar';
import { runsUnasked } from '../../lab/widgets/editing';
import { aidCards } from '../../lab/widgets/exercise-state';
import { underline } from '../../lab/widgets/underline';
import type { Exercise } from '../../lesson';
import { EarlierCode } from './earlier-code';
import { Editor } from './editor';
import { Outputs } from './outputs';
import { Page } from './page';
import { Practice } from './practice';

const page = new Page<Exercise>();
const { host, data, engine, store } = page;
const exercise = data.task;
const savedSource = (): string => page.progress.answer ?? exercise.starter;

const editor: Editor = new Editor(exercise, savedSource(), host.trans, {
  edited: () => practice.onEdited(),
  perform: action => practice.perform(action),
});
const outputs = new Outputs(host);
const practice = new Practice(page, editor, outputs, () => draw(true));
const bar = new ExerciseBar(host.trans, action => practice.perform(action));
const [prepended, appended, notice] = [0, 1, 2].map(() => new AlertSlot(host));
const aids = new AidPanel(host);

/** What is no `news` was restored, and is not announced. */
function draw(news: boolean): void {
  const { bar: state, said } = practice;
  bar.display(state);
  aids.display(aidCards(exercise, state, host.trans), news);

  const verdict = state.activity === 'idle' ? (said.remark ?? page.progress.feedback) : undefined;
  const stale = verdict?.code !== editor.source;
  const isNew = news && (said.remark !== undefined || said.justJudged);
  const alert = verdict && { content: verdict, stale, news: isNew, awaited: true };
  prepended.display(verdict?.location === 'prepend' ? alert : undefined);
  appended.display(verdict?.location === 'prepend' ? undefined : alert);
  notice.display(said.notice && { content: said.notice, news, awaited: true });
  underline(editor.view, stale ? undefined : verdict?.range);
}

/** The option `eval`. */
async function showStarterOutput(): Promise<void> {
  const { ran, feedback } = page.progress;
  if (feedback || editor.source !== exercise.starter || !runsUnasked(exercise)) return;
  await practice.run('run');
  // A Run finishes an exercise that has no Submit, but this one was not the learner's.
  if (page.progress.ran !== ran) page.save({ ran });
  draw(false);
}

draw(false);
page.show(new EarlierCode(page), bar, editor, prepended, outputs, appended, notice, aids);
page.onSavedElsewhere(() => {
  editor.replace(savedSource());
  draw(false);
});
if (!exercise.written) {
  page.onFirstTouch(() => void engine.serve(store.withAnswers(exercise), { action: 'prepare' }));
  if (exercise.options.eval) page.onceInSight(() => void showStarterOutput());
}
