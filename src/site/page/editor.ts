import { defaultKeymap, history, historyKeymap, indentLess } from '@codemirror/commands';
import { indentMore, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import { syntaxHighlighting } from '@codemirror/language';
import { Prec, StateEffect } from '@codemirror/state';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import type { TranslationBundle } from '@jupyterlab/translation';
import { classHighlighter } from '@lezer/highlight';
import { Widget } from '@lumino/widgets';

import { blankToSelect, sizeEditor } from '../../lab/widgets/editing';
import { blanksIn } from '../../lab/widgets/source';
import type { Exercise } from '../../lesson';
import { loadLanguage } from './languages';

interface EditorActions {
  /** The learner changed the text. */
  edited(): void;
  perform(action: 'run' | 'submit'): void;
}

const BLANK = Decoration.mark({ class: 'etude-Blank' });

export class Editor extends Widget {
  readonly view: EditorView;
  /** Tab indents once the learner has clicked or typed; one who is passing through gets out. */
  private isAtWork = false;

  constructor(
    private readonly exercise: Exercise,
    source: string,
    trans: TranslationBundle,
    actions: EditorActions,
  ) {
    super();
    this.addClass('etude-Editor');
    this.toggleClass('etude-mod-written', exercise.written);
    sizeEditor(this.node, exercise);
    const press = (action: 'run' | 'submit') => (): boolean => {
      actions.perform(action);
      return true;
    };
    const forCode = [
      Prec.high(
        keymap.of([
          { key: 'Mod-Shift-Enter', run: press('submit') },
          { key: 'Shift-Enter', run: press('run') },
          { key: 'Mod-Enter', run: press('run') },
          { key: 'Tab', run: () => this.onTab('next'), shift: () => this.onTab('previous') },
        ]),
      ),
      indentUnit.of(exercise.language === 'python' ? '    ' : '  '),
      indentOnInput(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      EditorView.decorations.compute(['doc'], ({ doc }) =>
        Decoration.set(blanksIn(doc.toString(), exercise).map(at => BLANK.range(at.from, at.to))),
      ),
      EditorView.contentAttributes.of({
        'aria-description': trans.__('To leave the editor, press Escape and then Tab.'),
      }),
    ];
    this.view = new EditorView({
      parent: this.node,
      doc: source,
      extensions: [
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': trans.__('Your answer'), tabindex: '0' }),
        EditorView.updateListener.of(({ transactions }) => {
          if (!transactions.some(one => one.docChanged && !one.isUserEvent('replace'))) return;
          this.isAtWork = true;
          actions.edited();
        }),
        exercise.written ? EditorView.lineWrapping : forCode,
      ],
    });
    this.view.contentDOM.addEventListener('pointerdown', () => (this.isAtWork = true));
    this.view.contentDOM.addEventListener('blur', () => (this.isAtWork = false));
    if (!exercise.written) void this.addColours();
  }

  get source(): string {
    return this.view.state.doc.toString();
  }

  /** As a step of its own in the editor's history. */
  replace(source: string): void {
    if (source === this.source) return;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: source },
      annotations: isolateHistory.of('full'),
      userEvent: 'replace',
    });
  }

  private async addColours(): Promise<void> {
    const support = await loadLanguage(this.exercise.language);
    if (support) this.view.dispatch({ effects: StateEffect.appendConfig.of(support) });
  }

  private onTab(direction: 'next' | 'previous'): boolean {
    const { view } = this;
    const blank = blankToSelect(this.exercise, this.source, view.state.selection.main, direction);
    if (!blank) return this.isAtWork && (direction === 'next' ? indentMore : indentLess)(view);
    view.dispatch({ selection: { anchor: blank.from, head: blank.to }, scrollIntoView: true });
    return true;
  }
}
