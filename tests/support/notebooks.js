/** A cell; `tags` is a comma-separated list, in which `md` makes it Markdown. */
export function cell(tags, source = '', etude = undefined) {
  const names = tags.split(',').filter(Boolean);
  const markdown = names.includes('md');
  return {
    cell_type: markdown ? 'markdown' : 'code',
    source,
    metadata: { tags: names.filter(name => name !== 'md'), ...(etude && { etude }) },
    ...(markdown ? {} : { outputs: [], execution_count: null }),
  };
}

const KERNELS = {
  typescript: { name: 'tslang', display_name: 'TypeScript', language: 'typescript' },
  python: { name: 'python3', display_name: 'Python 3', language: 'python' },
};

export function notebook(cells, etude = undefined, language = 'typescript') {
  return {
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: KERNELS[language], ...(etude && { etude }) },
    cells: cells.map((one, at) => ({ id: `c${at + 1}`, ...one })),
  };
}
