const TSLANG = { name: 'tslang', display_name: 'TypeScript', language: 'typescript' };
export const PYTHON = { name: 'python3', display_name: 'Python 3', language: 'python' };
export const R = { name: 'ir', display_name: 'R', language: 'R' };

/** `tag` may be empty, for a plain cell. */
export function code(id, tag, source, etude) {
  return {
    ...markdown(id, tag, source, etude),
    cell_type: 'code',
    outputs: [],
    execution_count: null,
  };
}

export function markdown(id, tag, source, etude) {
  const metadata = { ...(tag && { tags: [tag] }), ...(etude && { etude }) };
  return { id, cell_type: 'markdown', source, metadata };
}

export function notebook(cells, metadata = {}) {
  return { nbformat: 4, nbformat_minor: 5, metadata: { kernelspec: TSLANG, ...metadata }, cells };
}

/** Two exercises with bare support cells, which belong to them by position alone. */
export function twoExercises() {
  return [
    markdown('title', '', '# Sums'),
    code('base', 'setup', 'const base = 10;'),
    code('add', 'exercise:add', 'base + 0', { caption: 'Add one' }),
    markdown('add-hint', 'hint', '## Secret heading\n\nA needle: $x + 1$.'),
    code('add-hint-2', 'hint', 'base + ___ // `${needle}` and `${thread}`'),
    code('add-solution', 'solution', 'base + 1'),
    code('add-check', 'check', "passIfEqual(11, 'Eleven it is.');\nfail('Not eleven.');"),
    markdown('between', '', '## Twice'),
    code('double', 'exercise', 'base * 1'),
    code('double-check', 'check', "passIfEqual(20, 'Twenty it is.');\nfail('Not twenty.');"),
  ];
}

/** Four sections under a bare title, to be made progressive or not. */
export function fourSections() {
  return [
    markdown('title', '', '# Numbers'),
    markdown('sums', '', '## Sums\n\nAdd one to ten.'),
    code('add', 'exercise:add', '10', { caption: 'Add one', points: 2, revealSolution: 1 }),
    markdown('add-hint', 'hint', 'Use `+`.'),
    code('add-solution', 'solution', '10 + 1'),
    markdown('products', '', '## Products', { requireCorrect: true }),
    code('plain', '', "console.log('a needle')"),
    code('double', 'exercise:double', '10', { caption: 'Double it', maxAttempts: 2 }),
    code('double-check', 'check', "passIfEqual(20, 'Twenty it is.');\nfail('Not twenty.');"),
    code('faulty', 'exercise:faulty', '1'),
    code('faulty-check', 'check', 'noSuchHelper()'),
    markdown('why', 'exercise:why', 'Write here.'),
    markdown('extra', '', '## Extra', { allowSkip: true }),
    code('play', 'exercise:play', '3'),
    markdown('end', '', '## The end\n\nWell done.'),
  ];
}
