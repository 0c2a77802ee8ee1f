import { code, markdown, notebook } from './notebooks';

const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="teal"/></svg>';
const QUIZ = `### Primes

Which of these is prime?

- [ ] 9
  > That is $3 \\times 3$.
- [x] 11`;
const DRAWN = `const n = 1 + Math.floor(Math.random() * 50);
({ prompt: \`What is \${n} plus \${base}?\`, type: 'number', answers: [n + base] })`;

export function sums({ starter = 'const total = base + ___;\ntotal', play = '1' } = {}) {
  const cells = [
    markdown('intro', '', '## Sums\n\nAdd one to `base`, and call it `total`.'),
    code('base', 'setup', 'const base = 10;'),
    code('add', 'exercise:add', starter, { caption: 'Add one', revealSolution: 1, maxAttempts: 3 }),
    markdown('add-hint', 'hint', 'Think of $x + 1$.'),
    code('add-solution', 'solution', 'const total = base + 1;\ntotal'),
    code('add-check', 'check', "passIfEqual(11, 'Eleven it is.');\nfail('Not eleven.');"),
    {
      ...markdown('square', '', 'Double your total. ![A square](attachment:square.svg)'),
      attachments: { 'square.svg': { 'image/svg+xml': SQUARE } },
    },
    code('double', 'exercise:double', 'total * 2', { setup: 'add', setupUses: 'answer' }),
    code('play', 'exercise:play', play, { lines: 4 }),
    markdown('primes', 'question:primes', QUIZ),
    code('drawn', 'question:drawn', DRAWN),
    markdown('why', 'exercise:why', 'Write here.'),
  ];
  return { name: 'sums.ipynb', notebook: notebook(cells), files: { 'data/a b.txt': 'a b.txt' } };
}

export function german() {
  const cells = [code('a', 'exercise:a', '41', { eval: true }), code('b', 'solution', '42')];
  return { name: 'de', notebook: notebook(cells, { etude: { locale: 'de' } }), files: {} };
}
