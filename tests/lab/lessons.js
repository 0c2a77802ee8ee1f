import { readLesson } from '../../src/lesson';

/** A lesson of code cells, each given as `[id, tag, options]`; a cell's source is its id. */
export function lessonOf(...cells) {
  return readLesson({
    cells: cells.map(([id, tag, etude]) => ({
      id,
      cell_type: 'code',
      source: id,
      metadata: { tags: tag ? [tag] : [], etude },
    })),
  });
}
