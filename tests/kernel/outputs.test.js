import { Outputs } from '../../src/kernel/outputs';

const stream = (text, name = 'stdout') => ({ output_type: 'stream', name, text });
const update = (display_id, n) => ({
  output_type: 'update_display_data',
  data: { n },
  metadata: {},
  display_id,
});
const CLEAR = { output_type: 'clear_output', wait: true };

function published(events) {
  const messages = [];
  const outputs = new Outputs((type, content) => messages.push({ type, ...content }), 7);
  for (const event of events) {
    if (event === 'flush') outputs.flush();
    else outputs.emit(event);
  }
  outputs.flush();
  return messages;
}

test('neighbouring text of one stream is joined, in order', () => {
  const messages = published([stream('a'), stream('b'), stream('c', 'stderr'), stream('d')]);
  expect(messages.map(({ text }) => text)).toEqual(['ab', 'c', 'd']);
});

test('an animation sends only its latest frame', () => {
  expect(published([CLEAR, stream('1'), CLEAR, stream('2')])).toMatchObject([
    { type: 'clear_output', wait: true },
    { text: '2' },
  ]);
  const updates = published([update('a', 1), update('b', 2), update('a', 3)]);
  expect(updates.map(({ data }) => data.n)).toEqual([2, 3]);
});

test('a long, slow log is not taken for a flood', () => {
  const events = Array.from({ length: 6000 }, () => [stream('.'), 'flush']).flat();
  expect(published(events).filter(({ text }) => text === '.')).toHaveLength(6000);
});

test('clearing the output lifts a cut', () => {
  const messages = published([
    stream('x'.repeat(3e6)),
    stream('lost'),
    'flush',
    CLEAR,
    stream('a'),
  ]);
  expect(messages.map(({ text }) => text?.trim().slice(0, 3))).toEqual([
    'xxx',
    'Too',
    undefined,
    'a',
  ]);
});

test('a result gets the execution count', () => {
  const result = { output_type: 'execute_result', data: {}, metadata: {}, execution_count: null };
  expect(published([result])).toMatchObject([{ execution_count: 7 }]);
});
