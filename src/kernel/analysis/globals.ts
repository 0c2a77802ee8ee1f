/** Types and help for the globals that the realm adds. */
export const GLOBALS = `
interface DisplayOptions {
  /** Names this output, so that it can be updated. */
  id?: string;
  /** Replaces what was shown under \`id\`, where it stands. */
  update?: boolean;
}

/** Shows a value below the cell, in the richest form that it offers. */
declare function display(value: unknown, options?: DisplayOptions): void;
declare namespace display {
  /** Shows text as it is. */
  function text(text: string, options?: DisplayOptions): void;
  /** Shows HTML. */
  function html(source: string, options?: DisplayOptions): void;
  /** Shows Markdown, with maths between dollar signs. */
  function markdown(source: string, options?: DisplayOptions): void;
  /** Shows LaTeX, with maths between dollar signs. */
  function latex(source: string, options?: DisplayOptions): void;
  /** Shows an SVG drawing. */
  function svg(source: string, options?: DisplayOptions): void;
  /** Shows data as a tree that folds. */
  function json(value: unknown, options?: DisplayOptions): void;
  /** Shows a PNG, JPEG or GIF, given as bytes or in base64. */
  function image(image: Uint8Array | ArrayBuffer | string, options?: DisplayOptions): void;
  /** Shows the first 100 records as a table. */
  function table(rows: Iterable<unknown>, options?: DisplayOptions): void;
  /** Draws a Vega-Lite chart. */
  function vegaLite(spec: object, options?: DisplayOptions): void;
  /** Shows content given by MIME type. The front end picks the best. */
  function mime(bundle: Record<string, unknown>, options?: DisplayOptions): void;
  /** Clears the cell's output; with \`wait\`, only when the next output arrives. */
  function clear(options?: { wait?: boolean }): void;
}

/** Asks for a line of text, and waits for it. */
declare function input(prompt?: string, options?: { password?: boolean }): string;
/** Asks for a line of text, and gives \`fallback\` for an empty one. */
declare function prompt(message?: string, fallback?: string): string;
`;
