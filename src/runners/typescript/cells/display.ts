import type { MimeBundle, OutputEvent } from '../../../engine/messages';
import { asJson, bundleOf, imageBundle, tableBundle, vegaLiteBundle, type Inspect } from './mime';

interface DisplayOptions {
  readonly id?: string;
  /** Replaces what was shown under `id`, where it stands. */
  readonly update?: boolean;
}

/** The `display` function of cells. The kernel declares its types in `analysis/globals.ts`. */
export function createDisplay(emit: (event: OutputEvent) => void, inspect: Inspect): object {
  const show = (data: MimeBundle, options?: DisplayOptions): void => {
    const output = { data, metadata: {} };
    if (options?.id === undefined) return emit({ output_type: 'display_data', ...output });
    const output_type = options.update ? 'update_display_data' : 'display_data';
    emit({ output_type, ...output, display_id: String(options.id) });
  };
  const shower =
    <T>(bundle: (value: T) => MimeBundle) =>
    (value: T, options?: DisplayOptions): void =>
      show(bundle(value), options);
  const text = (type: string): unknown =>
    shower((source: unknown) => ({ 'text/plain': String(source), [type]: String(source) }));

  return Object.assign(
    shower(value => bundleOf(value, inspect)),
    {
      text: text('text/plain'),
      html: text('text/html'),
      markdown: text('text/markdown'),
      latex: text('text/latex'),
      svg: text('image/svg+xml'),
      json: shower(value => ({ 'text/plain': inspect(value), 'application/json': asJson(value) })),
      image: shower((image: Uint8Array) => ({ 'text/plain': '[image]', ...imageBundle(image) })),
      table: shower((rows: Iterable<unknown>) => tableBundle(rows, inspect)),
      vegaLite: shower((spec: object) => ({ 'text/plain': '[chart]', ...vegaLiteBundle(spec) })),
      mime: shower((bundle: MimeBundle) => ({ ...asJson(bundle) })),
      clear: (options?: { wait?: boolean }): void =>
        emit({ output_type: 'clear_output', wait: !!options?.wait }),
    },
  );
}
