/** `jupyterlab-etude/testing`. It runs in the user's Node and test runner, so it holds no engine. */
import { AssertionError } from 'node:assert';
import { resolve } from 'node:path';
import { types } from 'node:util';

import { compare, describeFailure } from '../../../engine/testing/expectation';
import { readExpectation, readResult } from './arguments';
import { Connection } from './connection';
import type { Expected, Mock, Result } from './testing';

let connection: Connection | undefined;

export async function mockExercise(mock: Mock): Promise<Result> {
  const folder = resolve(mock?.folder ?? '.');
  if (!connection?.isOpen) connection = new Connection();
  return (await connection.ask({ op: 'mock', mock: { ...mock, folder } })) as Result;
}

export function expectFeedback(result: Result, expected: Expected): void {
  const entries = Object.entries(expected ?? {}).map(([name, value]) => [
    name,
    types.isRegExp(value)
      ? { shown: String(value), isFoundIn: (text: string) => text.search(value) >= 0 }
      : value,
  ]);
  const comparison = compare(readExpectation(Object.fromEntries(entries)), readResult(result));
  if (comparison.holds) return;
  // With any other operator, Jest shows a diff of two values that are not there.
  const message = describeFailure(comparison);
  throw new AssertionError({ message, operator: 'fail', stackStartFn: expectFeedback });
}
