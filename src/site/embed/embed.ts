/** `embed.js`: puts a frame after the script element that loaded it. */
import { hostTheme, watchHostTheme } from './host-theme';
import { ALLOW, SANDBOX, type FromHost, type FromPage } from './protocol';

const NAME = /^[\p{L}\p{M}\p{N}_-]+\/[\p{L}\p{M}\p{N}_-]+$/u;
const HEIGHT = { first: 200, most: 100_000 };

function embed(script: HTMLScriptElement): void {
  const { exercise = '', prose, theme } = script.dataset;
  const frame = document.createElement('iframe');
  const place = (node: Node): void =>
    document.head.contains(script) ? document.body.append(node) : script.after(node);
  if (!NAME.test(exercise)) {
    const advice = `Etude: data-exercise must look like "lesson/label", but is "${exercise}".`;
    return place(document.createTextNode(advice));
  }

  const look = (): FromHost['theme'] =>
    theme === 'light' || theme === 'dark' ? theme : hostTheme(script.parentElement);
  const url = new URL(`embed/${exercise}.html`, script.src);
  url.hash = `theme=${look()}${prose === 'false' ? '&prose=false' : ''}`;
  Object.assign(frame, { className: 'etude-embed', title: exercise, allow: ALLOW, src: url.href });
  frame.setAttribute('sandbox', SANDBOX);
  frame.dataset.exercise = exercise;
  frame.style.cssText = `display:block;width:100%;height:${HEIGHT.first}px;border:0;box-sizing:content-box`;

  let isReady = false;
  const greet = (): void => {
    const message: FromHost = { etude: 'host', theme: look() };
    if (isReady) frame.contentWindow?.postMessage(message, url.origin);
  };
  window.addEventListener('message', ({ source, origin, data }: MessageEvent<FromPage | null>) => {
    if (!source || source !== frame.contentWindow || origin !== url.origin) return;
    if (data?.etude === 'ready') {
      isReady = true;
      frame.title = data.title;
      greet();
    } else if (data?.etude === 'height') {
      frame.style.height = `${Math.min(data.height, HEIGHT.most)}px`;
    } else if (data?.etude === 'event') {
      const detail = { ...data.event, exercise };
      frame.dispatchEvent(new CustomEvent(`etude:${detail.type}`, { detail, bubbles: true }));
    }
  });
  watchHostTheme(greet);
  place(frame);
}

const script = document.currentScript as HTMLScriptElement;
if (document.body) embed(script);
else document.addEventListener('DOMContentLoaded', () => embed(script));
