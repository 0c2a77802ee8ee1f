/** What people write out of habit from another language, and what this one has in its place. */

function table(entries: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(entries));
}

// prettier-ignore
export const NOT_PYTHON = table({
  true: 'True', false: 'False', TRUE: 'True', FALSE: 'False',
  null: 'None', NULL: 'None', undefined: 'None', nil: 'None',
  console: 'print(…)', println: 'print(…)', this: 'self', Math: 'math',
  parseInt: 'int(…)', parseFloat: 'float(…)', Number: 'float(…)', String: 'str(…)',
  length: 'len(…)', prompt: 'input(…)', raw_input: 'input(…)', xrange: 'range(…)',
});

// prettier-ignore
export const NOT_JAVASCRIPT = table({
  True: 'true', False: 'false', TRUE: 'true', FALSE: 'false', None: 'null', NULL: 'null',
  print: 'console.log(…)', println: 'console.log(…)', self: 'this', math: 'Math',
  len: '….length', str: 'String(…)', int: 'parseInt(…)', float: 'Number(…)',
  sorted: '….toSorted()', range: 'for (let i = 0; i < n; i++)', elif: 'else if',
});

/** Words that are as likely a variable, so that they are foreign only when they are called. */
export const ONLY_AS_CALL = /^(length|prompt|len|str|int|float|sorted|range|Number|String)$/;

// prettier-ignore
export const PYTHON_IMPORTS = table({
  math: 'import math', random: 'import random', os: 'import os', sys: 'import sys',
  re: 'import re', json: 'import json', csv: 'import csv', statistics: 'import statistics',
  time: 'import time', asyncio: 'import asyncio', itertools: 'import itertools',
  np: 'import numpy as np', pd: 'import pandas as pd', pl: 'import polars as pl',
  plt: 'import matplotlib.pyplot as plt',
  sqrt: 'from math import sqrt', randint: 'from random import randint',
});

/** By type; `$` is the value. */
// prettier-ignore
export const PYTHON_MEMBERS: ReadonlyMap<string, ReadonlyMap<string, string>> = new Map([
  ['list', table({
    push: '$.append(…)', add: '$.append(…)', length: 'len($)', len: 'len($)', size: 'len($)',
    includes: '… in $', contains: '… in $', indexOf: '$.index(…)', join: '"…".join($)',
    sum: 'sum($)', max: 'max($)', min: 'min($)', forEach: 'for item in $:',
  })],
  ['str', table({
    length: 'len($)', len: 'len($)', toUpperCase: '$.upper()', toLowerCase: '$.lower()',
    trim: '$.strip()', includes: '… in $', contains: '… in $', indexOf: '$.find(…)',
    reverse: '$[::-1]',
  })],
  ['dict', table({ length: 'len($)', size: 'len($)', has: '… in $', has_key: '… in $' })],
  ['set', table({ push: '$.add(…)', append: '$.add(…)', size: 'len($)', has: '… in $' })],
  ['tuple', table({ length: 'len($)' })],
]);

// prettier-ignore
export const JAVASCRIPT_MEMBERS: ReadonlyMap<string, ReadonlyMap<string, string>> = new Map([
  ['Array', table({
    append: '$.push(…)', add: '$.push(…)', extend: '$.push(...items)', len: '$.length',
    size: '$.length', contains: '$.includes(…)', index: '$.indexOf(…)',
  })],
  ['string', table({
    upper: '$.toUpperCase()', lower: '$.toLowerCase()', strip: '$.trim()', len: '$.length',
    size: '$.length', contains: '$.includes(…)',
  })],
  ['Set', table({ push: '$.add(…)', append: '$.add(…)', length: '$.size', includes: '$.has(…)' })],
  ['Map', table({ length: '$.size', includes: '$.has(…)' })],
  ['Object', table({
    keys: 'Object.keys($)', values: 'Object.values($)', items: 'Object.entries($)',
  })],
]);
