/** What the light page of one exercise or quiz holds, as JSON, in place of the notebook. */
import type { Exercise, QuestionCell } from './model';

export interface PageData<Task extends Exercise | QuestionCell = Exercise | QuestionCell> {
  /** The lesson's name in the site. */
  readonly lesson: string;
  readonly task: Task;
  /** The Markdown cells just above it. */
  readonly prose: readonly { readonly cellId: string; readonly source: string }[];
  /** The cells of its chain that a learner would see in the notebook. */
  readonly inSight: readonly string[];
  /** From the page to the site's root, which the paths below start from. */
  readonly root: string;
  readonly runtime: string;
  /** By the path beside the notebook. */
  readonly files: Readonly<Record<string, string>>;
  /** By cell id, then by name. */
  readonly attachments: Readonly<Record<string, Readonly<Record<string, string>>>>;
}
