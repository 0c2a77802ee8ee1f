import { format, inspect } from 'node-inspect-extracted';

export type Print = (name: 'stdout' | 'stderr', text: string) => void;

const now = performance.now.bind(performance);

/** Prints as Node's console does. */
export function createConsole(print: Print): object {
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  let indent = '';
  const printer =
    (name: 'stdout' | 'stderr') =>
    (...values: unknown[]): void => {
      const text = format(...values);
      print(name, `${indent ? indent + text.replaceAll('\n', `\n${indent}`) : text}\n`);
    };
  const [log, error] = [printer('stdout'), printer('stderr')];
  const group = (...label: unknown[]): void => {
    if (label.length) log(...label);
    indent += '  ';
  };
  const timeLog = (label = 'default', ...values: unknown[]): void => {
    if (starts.has(label))
      log('%s: %sms', label, (now() - starts.get(label)!).toFixed(3), ...values);
  };
  return {
    log,
    info: log,
    debug: log,
    error,
    warn: error,
    trace: (...values: unknown[]) => error(`Trace: ${format(...values)}`),
    dir: (value: unknown, options?: object) => log('%s', inspect(value, options)),
    assert: (holds: unknown, ...values: unknown[]) => {
      if (!holds)
        error(values.length ? `Assertion failed: ${format(...values)}` : 'Assertion failed');
    },
    table: (rows: unknown, columns?: string[]) =>
      typeof rows === 'object' && rows ? log('%s', tableOf(rows, columns)) : log(rows),
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    count: (label = 'default') => {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log('%s: %d', label, counts.get(label));
    },
    countReset: (label = 'default') => void counts.delete(label),
    time: (label = 'default') => void starts.set(label, now()),
    timeLog,
    timeEnd: (label = 'default') => {
      timeLog(label);
      starts.delete(label);
    },
    clear: () => undefined,
  };
}

function tableOf(data: object, wanted?: readonly string[]): string {
  const [head, ...body] = gridOf(data, wanted);
  const widths = head.map((title, at) =>
    body.reduce((width, row) => Math.max(width, row[at].length), title.length),
  );
  const rule = ([left, middle, right]: string): string =>
    left + widths.map(width => '─'.repeat(width + 2)).join(middle) + right;
  const line = (row: string[]): string =>
    `│ ${row.map((text, at) => text.padEnd(widths[at])).join(' │ ')} │`;
  return [rule('┌┬┐'), line(head), rule('├┼┤'), ...body.map(line), rule('└┴┘')].join('\n');
}

function gridOf(data: object, wanted?: readonly string[]): string[][] {
  const show = (value: unknown): string =>
    inspect(value, { depth: 0, maxArrayLength: 3, breakLength: Infinity });
  if (data instanceof Map || data instanceof Set) {
    const isMap = data instanceof Map;
    const rows = [...data].map((item, at) => [`${at}`, ...(isMap ? item : [item]).map(show)]);
    return [['(iteration index)', ...(isMap ? ['Key'] : []), 'Values'], ...rows];
  }
  const rows = Object.entries(data);
  const isRecord = (row: unknown): boolean => Object(row) === row;
  const keys = wanted ?? [
    ...new Set(rows.flatMap(([, row]) => (isRecord(row) ? Object.keys(row) : []))),
  ];
  const hasPlain = rows.some(([, row]) => !isRecord(row));
  return [
    ['(index)', ...keys, ...(hasPlain ? ['Values'] : [])],
    ...rows.map(([index, row]) => [
      index,
      ...keys.map(key => (isRecord(row) && Object.hasOwn(row, key) ? show(row[key]) : '')),
      ...(hasPlain ? [isRecord(row) ? '' : show(row)] : []),
    ]),
  ];
}
