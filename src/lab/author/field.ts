import { element } from '../widgets/dom';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

let fieldCount = 0;

/** The frame of a form's field: its title, its controls, a line of help and room for a fault. */
export class Field {
  readonly node: HTMLElement;
  readonly help = element('p', 'etude-Field-help');
  private readonly fault = element('p', 'etude-Field-fault');
  private readonly suggestions = element('datalist', '');

  constructor(
    title: string,
    private readonly controls: readonly Control[],
  ) {
    const id = `etude-field-${++fieldCount}`;
    const label = element('label', 'etude-Field-title', title);
    label.htmlFor = controls[0].id = id;
    this.help.id = `${id}-help`;
    this.fault.id = `${id}-fault`;
    this.fault.role = 'alert';
    this.suggestions.id = `${id}-suggestions`;
    for (const control of controls) {
      control.classList.add('etude-Field-control');
      control.spellcheck = false;
      control.setAttribute('aria-describedby', `${this.fault.id} ${this.help.id}`);
    }
    const parts = [label, ...controls, this.fault, this.help, this.suggestions];
    this.node = element('div', 'etude-Field', ...parts);
  }

  showFault(message = ''): void {
    if (this.fault.textContent !== message) this.fault.textContent = message;
    for (const control of this.controls) control.ariaInvalid = message ? 'true' : null;
  }

  suggest(values: readonly string[]): void {
    const shown = [...this.suggestions.options].map(option => option.value);
    if (shown.join() === values.join()) return;
    this.controls.at(-1)!.setAttribute('list', this.suggestions.id);
    this.suggestions.replaceChildren(...values.map(value => new Option('', value)));
  }
}
