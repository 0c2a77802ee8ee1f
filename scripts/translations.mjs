// Prints the interface's English texts as JSON, each with the feature that shows it.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** The leading arguments of each method, which identify a text. */
const METHODS = new Map([
  ['__', ['text']],
  ['_n', ['text', 'plural']],
  ['_p', ['context', 'text']],
  ['_np', ['context', 'text', 'plural']],
]);
/** The texts in these contexts are data, and are listed from where they are kept. */
const FROM_DATA = ['schema', 'helper'];

const read = file => readFileSync(file, 'utf8');
const filesUnder = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter(name => name.endsWith(ending))
    .sort()
    .map(name => path.join(folder, name));

function literal(node) {
  if (node && ts.isStringLiteralLike(node)) return node.text;
  if (node?.operatorToken?.kind !== ts.SyntaxKind.PlusToken) return undefined;
  const parts = [literal(node.left), literal(node.right)];
  return parts.includes(undefined) ? undefined : parts.join('');
}

function inCode(file) {
  const source = read(file);
  if (!/\._(_|n|p|np)\(/.test(source)) return [];
  const [, top, folder, ...rest] = file.split(path.sep);
  const feature = top !== 'lab' ? top : rest.length ? folder : 'common';
  const found = [];
  const visit = node => {
    const names = ts.isCallExpression(node) && METHODS.get(node.expression.name?.text);
    if (names) {
      const parts = Object.fromEntries(
        names.map((name, at) => [name, literal(node.arguments[at])]),
      );
      if (!Object.values(parts).includes(undefined)) found.push({ feature, ...parts });
      else if (!FROM_DATA.includes(parts.context)) {
        throw new Error(`${file}: the text of ${node.getText()} must be a literal.`);
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
  return found;
}

function textsUnder(data, keys) {
  return Object.entries(data ?? {}).flatMap(([key, value]) => {
    if (typeof value === 'object') return textsUnder(value, keys);
    return typeof value === 'string' && keys.includes(key) ? [value] : [];
  });
}

function inSchema(feature, schema) {
  const texts = textsUnder(schema, ['title', 'description']);
  return texts.map(text => ({ feature, context: 'schema', text }));
}

async function inHelpers() {
  const { outputText } = ts.transpileModule(read('src/lesson/helpers-catalogue.ts'), {
    compilerOptions: { module: ts.ModuleKind.ESNext },
  });
  const helpers = await import(`data:text/javascript,${encodeURIComponent(outputText)}`);
  const texts = textsUnder(helpers, ['summary']);
  return texts.map(text => ({ feature: 'helpers', context: 'helper', text }));
}

const texts = [
  ...filesUnder('src', '.ts').flatMap(inCode),
  ...inSchema('options', JSON.parse(read('schema/options.json')).properties),
  ...filesUnder('schema/lab', '.json').flatMap(file =>
    inSchema('settings', JSON.parse(read(file))),
  ),
  ...(await inHelpers()),
];
console.log(JSON.stringify(texts, null, 2));
