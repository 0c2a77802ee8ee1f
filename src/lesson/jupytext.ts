import { isRecord } from './json';

/**
 * A notebook's `metadata.jupytext`, with filters that let the lesson into a text file. By default
 * jupytext drops the notebook's `etude` key, and for a file with no header, cell metadata too.
 */
export function keepingLesson(jupytext: unknown): Record<string, unknown> {
  const settings = isRecord(jupytext) ? jupytext : {};
  const { notebook_metadata_filter: notebook = '', cell_metadata_filter: cell } = settings;
  const dropsCellMetadata = typeof cell === 'string' && entriesOf(cell).includes('-all');
  return {
    ...settings,
    ...(typeof notebook === 'string' && { notebook_metadata_filter: letting(notebook, ['etude']) }),
    ...(dropsCellMetadata && { cell_metadata_filter: letting(cell, ['tags', 'etude']) }),
  };
}

/** A key that the filter names, to keep or to drop, is the author's own choice. */
function letting(filter: string, keys: readonly string[]): string {
  const entries = entriesOf(filter);
  const named = entries.map(entry => entry.replace(/^[+-]/, ''));
  const missing = keys.filter(key => !named.includes(key));
  return entries.includes('all') || !missing.length ? filter : [...missing, ...entries].join(',');
}

function entriesOf(filter: string): string[] {
  return filter.split(',').flatMap(entry => entry.trim() || []);
}
