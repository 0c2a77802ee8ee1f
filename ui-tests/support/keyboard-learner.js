import { expect } from '@playwright/test';

const MOST_PRESSES = 25;

/** Goes through a lesson with keys alone: no click, and no focus set by script. */
export class KeyboardLearner {
  constructor(lesson) {
    this.lesson = lesson;
    this.page = lesson.page;
  }

  async keys(...names) {
    for (const name of names) await this.page.keyboard.press(name);
  }

  /** By the arrow keys, in command mode. */
  async goTo(id) {
    const { lesson } = this;
    const ids = await lesson.ids();
    await this.keys('Escape');
    await expect(async () => {
      const distance = ids.indexOf(id) - ids.indexOf(await lesson.activeId());
      if (distance) await this.keys(distance > 0 ? 'ArrowDown' : 'ArrowUp');
      expect(await lesson.activeId()).toBe(id);
    }).toPass({ intervals: [20], timeout: 20_000 });
    const cell = await lesson.cell(id);
    await expect(cell.node).toBeFocused();
    return cell;
  }

  async tabTo(control, key = 'Tab') {
    await expect(control).toBeEnabled();
    const isFocused = () => control.evaluate(node => node === document.activeElement);
    for (let left = MOST_PRESSES; left && !(await isFocused()); left--) await this.keys(key);
    await expect(control).toBeFocused();
  }

  async press(control) {
    await this.tabTo(control);
    await this.keys('Enter');
  }

  /** Without `code`, submits what is there. */
  async submit(id, code) {
    const cell = await this.goTo(id);
    if (code) {
      await this.keys('Enter');
      await expect(cell.editor).toBeFocused();
      await this.keys('ControlOrMeta+a');
      await this.page.keyboard.insertText(code);
    }
    await this.keys('ControlOrMeta+Shift+Enter');
    return cell;
  }

  async pick(radio) {
    const isChecked = () => radio.isChecked();
    await this.keys('Space');
    for (let left = MOST_PRESSES; left && !(await isChecked()); left--)
      await this.keys('ArrowDown');
    await this.keys('Enter');
  }

  async fill(box, text) {
    await this.tabTo(box);
    await this.page.keyboard.insertText(text);
    await this.keys('Enter');
  }

  /** `id` is the heading cell that Continue leads to. */
  async continueTo(id) {
    await this.keys('Escape');
    await this.press(this.page.getByRole('button', { name: 'Continue', exact: true }));
    await expect((await this.lesson.cell(id)).node).toBeFocused();
  }
}
