import type { TranslationBundle } from '@jupyterlab/translation';

import { element } from '../widgets/dom';
import { Field } from './field';
import type { Choice, OptionRule } from './option-rules';
import { faultIn, textOf, valueOf } from './option-values';

const UNSET = '';
const TYPED = 'typed';
const MULTILINE = ['errorCheck', 'passMessage', 'failMessage'];

/** One option: a list of its choices, a box to type in, or both. It writes only what is valid. */
export class OptionField {
  readonly field: Field;
  private readonly select = element('select', '');
  private readonly box: HTMLInputElement | HTMLTextAreaElement;
  private shown?: string;

  constructor(
    readonly rule: OptionRule,
    private readonly trans: TranslationBundle,
    private readonly write: (value: unknown) => void,
  ) {
    const { name, choices, typed } = rule;
    const title = trans._p('schema', rule.title);
    const isTall = typed === 'list' || MULTILINE.includes(name);
    this.box = element(isTall ? 'textarea' : 'input', '');
    this.box.onchange = () => this.commit(valueOf(rule, this.box.value));
    this.select.onchange = () => this.onChosen();
    this.select.append(
      new Option('', UNSET),
      ...choices.map((choice, at) => new Option(this.nameOf(choice), String(at))),
    );
    if (typed && choices.length) {
      const kinds = {
        text: trans.__('Your own text…'),
        number: trans.__('A number…'),
        list: trans.__('Your own list, one to a line…'),
      };
      this.select.append(new Option(kinds[typed], TYPED));
      this.box.ariaLabel = trans.__('Your value for %1', title);
    }
    this.field = new Field(title, [
      ...(choices.length ? [this.select] : []),
      ...(typed ? [this.box] : []),
    ]);
    this.field.help.textContent = trans._p('schema', rule.description);
    this.field.node.dataset.option = name;
  }

  /** `inherited` is what holds while the option is not set here. */
  display(value: unknown, inherited: unknown): void {
    const { rule, select, box, trans } = this;
    select.options[0].text =
      inherited === undefined
        ? trans.__('Not set')
        : trans.__('Default (%1)', this.nameOf(inherited));
    box.placeholder = rule.choices.includes(inherited as Choice) ? '' : textOf(inherited);
    // What the author is typing stays, unless the stored value has changed under it.
    const key = JSON.stringify([value]);
    if (key === this.shown) return;
    this.shown = key;
    const at = rule.choices.indexOf(value as Choice);
    select.value = value === undefined ? UNSET : at < 0 ? TYPED : String(at);
    box.value = at < 0 ? textOf(value) : '';
    box.hidden = rule.choices.length > 0 && select.value !== TYPED;
    this.field.node.classList.toggle('etude-mod-set', value !== undefined);
    this.field.showFault(faultIn(rule.name, value));
  }

  private onChosen(): void {
    const { value } = this.select;
    this.box.hidden = value !== TYPED;
    if (value === TYPED) return;
    this.commit(value === UNSET ? undefined : this.rule.choices[Number(value)]);
  }

  private commit(value: unknown): void {
    const fault = faultIn(this.rule.name, value);
    this.field.showFault(fault);
    if (!fault) this.write(value);
  }

  private nameOf(value: unknown): string {
    if (typeof value !== 'boolean') return [value].flat().join(', ');
    return value ? this.trans.__('Yes') : this.trans.__('No');
  }
}
