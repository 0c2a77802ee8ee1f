/** A tutorial with all that it takes in: child documents, scripts, and other chunks' code. */
import { dirname, join, resolve } from 'node:path';

import { statsOf } from '../../files/file-names';
import { decodeText, MEGABYTE, readBytes } from '../../files/text';
import type { Line, Report, Source } from '../model';
import { splitBlocks, type Parts } from './blocks';
import type { Block, Chunk } from './model';
import { Constants } from './r/constants';

const MAX_CHARACTERS = 500_000;
const MAX_LINE = 10_000;
const MAX_CHUNK = 200_000;
const MAX_BLOCKS = 5000;
const MAX_BYTES = 8 * MEGABYTE;
const MAX_DEPTH = 20;
const REFERENCE = /^([ \t]*)<<(.+)>>[ \t]*$/gm;

export interface Document extends Parts {
  /** The files whose text it now holds. */
  readonly included: readonly string[];
}

export function unixText(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function readDocument({ path, text }: Source, report: Report): Document {
  if (text.length > MAX_BYTES)
    report.refuse(undefined, `it is over the limit of ${MAX_BYTES / MEGABYTE} MB.`);
  const reader = new Reader(path, report);
  const { header, blocks } = reader.read(text, [path]);
  return { header, blocks: reader.withReferences(blocks), included: reader.included };
}

class Reader {
  readonly included: string[] = [];
  private characters = 0;
  private count = 0;

  constructor(
    private readonly path: string,
    private readonly report: Report,
  ) {}

  /** `files` lead from the tutorial to this one. */
  read(written: string, files: readonly string[]): Parts {
    const [text, from] = [unixText(written), files.at(-1)!];
    const file = files.length > 1 ? from : undefined;
    // A picture may be written out in the text.
    const counted = text.replace(/base64,[\w+/=]+/g, '');
    this.spend(counted, file === undefined ? undefined : { file, line: 1 });
    const lines = counted.split('\n');
    const garbled = lines.findIndex(line => line.includes('\ufffd'));
    if (garbled >= 0)
      this.report.note(
        { file, line: garbled + 1 },
        'A letter here could not be read, and shows as \ufffd. Save the file as UTF-8.',
      );
    const long = lines.findIndex(line => line.length > MAX_LINE);
    if (long >= 0)
      this.report.refuse(
        { file, line: long + 1 },
        `the line is over the limit of ${MAX_LINE} characters.`,
      );

    const { header, blocks } = splitBlocks(text, file, this.report);
    if ((this.count += blocks.length) > MAX_BLOCKS) {
      this.report.refuse(
        undefined,
        `it is over the limit of ${MAX_BLOCKS} chunks and passages of text.`,
      );
    }
    return {
      header,
      blocks: blocks.flatMap(block => (block.kind === 'prose' ? block : this.expand(block, files))),
    };
  }

  /** Follows `ref.label`, `<<label>>`, and an empty chunk's repeated label. */
  withReferences(blocks: readonly Block[]): Block[] {
    const byLabel = new Map<string, Chunk>();
    for (const block of blocks) {
      if (block.kind === 'prose' || !block.label || !block.code) continue;
      const first = byLabel.get(block.label);
      if (first)
        this.report.refuse(
          block.place,
          `the label "${block.label}" is that of the chunk on line ${first.place.line} too.`,
        );
      byLabel.set(block.label, block);
    }
    const codeOf = (chunk: Chunk, depth: number): string => {
      if (depth > MAX_DEPTH)
        this.report.refuse(
          chunk.place,
          `chunks refer to each other in a cycle, or more than ${MAX_DEPTH} deep.`,
        );
      const borrow = (label: string): string => {
        const other = byLabel.get(label);
        if (!other)
          this.report.note(
            chunk.place,
            `No chunk is labelled "${label}", so its code is missing here.`,
          );
        const code = other ? codeOf(other, depth + 1) : '';
        this.spend(`${label}${code}`.padEnd(100), chunk.place);
        return code;
      };
      const repeated = !chunk.code && byLabel.has(chunk.label ?? '') ? [chunk.label!] : [];
      const labels = this.textsOf(chunk, 'ref.label') ?? repeated;
      if (labels.length) return labels.map(borrow).join('\n');
      if (chunk.engine === 'verbatim') return chunk.code;
      return chunk.code.replace(REFERENCE, (_, indent: string, label: string) =>
        borrow(label.trim()).replace(/^/gm, indent),
      );
    };
    return blocks.map(block => {
      if (block.kind === 'prose') return block;
      const code = codeOf(block, 0);
      if (code.length > MAX_CHUNK)
        this.report.refuse(block.place, `the chunk is over the limit of ${MAX_CHUNK} characters.`);
      return { ...block, code };
    });
  }

  private expand(chunk: Chunk, files: readonly string[]): Block[] {
    const beside = (name: string, from: string): string => join(dirname(from), name);
    if (chunk.own.has('child')) {
      const runs = chunk.own.get('eval');
      const value = runs ? new Constants().valueOf(runs.expression) : true;
      if (value === false) {
        this.report.note(chunk.place, 'This child document is switched off, so it was left out.');
        return [];
      }
      if (value === undefined)
        this.report.note(
          chunk.place,
          `The child document was taken in, whatever eval = ${runs!.code} comes to.`,
        );
      return (this.textsOf(chunk, 'child') ?? []).flatMap(name => {
        const file = beside(name, files.at(-1)!);
        if (files.length > MAX_DEPTH || files.some(one => resolve(one) === resolve(file))) {
          this.report.refuse(
            chunk.place,
            `child documents include each other in a cycle, or more than ${MAX_DEPTH} deep.`,
          );
        }
        return this.read(this.contents(file, /\.[rq]?md$/i, chunk), [...files, file]).blocks;
      });
    }
    const scripts = this.textsOf(chunk, 'file')?.map(name =>
      this.contents(beside(name, this.path), /\.(r|py|sql)$/i, chunk),
    );
    const code = (scripts ?? this.textsOf(chunk, 'code'))?.join('\n');
    if (code !== undefined) this.spend(code, chunk.place);
    return [code === undefined ? chunk : { ...chunk, code: unixText(code).trimEnd() }];
  }

  private textsOf({ own, place }: Chunk, option: string): string[] | undefined {
    const setting = own.get(option);
    const value = new Constants().valueOf(setting?.expression);
    if (setting && value === undefined) {
      this.report.note(
        place,
        `Only R can work out ${option} = ${setting.code}, so what that takes in is missing.`,
      );
    }
    return value === undefined || value === null ? undefined : [value].flat().map(String);
  }

  /** Only documents and scripts, so that no tutorial can draw just any file into a lesson. */
  private contents(file: string, ending: RegExp, { place }: Chunk): string {
    if (!ending.test(file) || !statsOf(file)?.isFile()) {
      this.report.note(
        place,
        `${file} is missing, or is no document or script, so it was left out.`,
      );
      return '';
    }
    this.included.push(file);
    return decodeText(readBytes(file, MAX_BYTES));
  }

  private spend(text: string, place: Line | undefined): void {
    if ((this.characters += text.length) <= MAX_CHARACTERS) return;
    this.report.refuse(
      place,
      `with all that it takes in, the tutorial is over the limit of ${MAX_CHARACTERS} characters.`,
    );
  }
}
