import { icon, type IconName } from './icons';

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

export interface ButtonFace {
  readonly label: string;
  readonly icon?: IconName;
  readonly tooltip?: string;
  readonly disabled?: boolean;
  readonly expanded?: boolean;
}

/** Disabled through ARIA, since a button that is really disabled drops the keyboard's focus. */
export class Button {
  readonly node = element('button', 'etude-Button');
  private content = '';

  constructor(onPress: () => void, face?: ButtonFace) {
    this.node.type = 'button';
    this.node.addEventListener('click', () => {
      if (this.node.ariaDisabled !== 'true') onPress();
    });
    this.show(face);
  }

  /** With no face, the button is hidden. */
  show(face: ButtonFace | undefined): void {
    const { node } = this;
    node.hidden = !face;
    if (!face) return;
    node.title = face.tooltip ?? '';
    node.ariaDisabled = face.disabled ? 'true' : null;
    node.ariaExpanded = face.expanded?.toString() ?? null;
    // Replacing the children between press and release would swallow the click.
    const content = `${face.icon} ${face.label}`;
    if (content === this.content) return;
    this.content = content;
    node.replaceChildren(...(face.icon ? [icon(face.icon)] : []), face.label);
  }
}
