import { readFileSync } from 'node:fs';

import schema from '../../schema/options.json';

const names = Object.keys(schema.properties);

test('the Options type has the options of the schema', () => {
  const [body] = /interface Options \{[^]*?\n\}/.exec(readFileSync('src/lesson/model.ts', 'utf8'));
  expect([...body.matchAll(/readonly (\w+)\??:/g)].map(match => match[1])).toEqual(names);
});
