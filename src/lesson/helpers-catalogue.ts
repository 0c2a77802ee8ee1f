/** What a check can call, for the editor. A test keeps it in step with the engine's helpers. */

export interface HelperEntry {
  /** Absent for a value. A name that ends in "?" may be left out. */
  readonly parameters?: readonly string[];
  readonly options?: readonly string[];
  /** One sentence of Markdown. */
  readonly summary: string;
  readonly members?: HelperEntries;
}

export type HelperEntries = Readonly<Record<string, HelperEntry>>;

const words = (text: string): string[] => text.split(' ').filter(Boolean);

function call(parameters: string, options: string, summary: string): HelperEntry {
  return { parameters: words(parameters), options: words(options), summary };
}

const STYLE = 'type location score praise encourage';
const VERDICT = `message hint ${STYLE}`;
const COMPARING = `tolerance ${VERDICT}`;
const STEP = `within ${VERDICT}`;
const FAILING = 'incorrect type location hint encourage';
const IGNORING = 'ignoreCase ignoreSpacing ignorePunctuation';
const FUNCTION = `tolerance checkResult checkArguments checkOutput raises runs ${IGNORING} ${FAILING}`;
const TABULAR =
  'actual expected variable preCheck postCheck passIfEqual tolerance maxDiffs ignoreClass ' +
  'checkClass checkNames checkGroups checkCategories checkRowOrder';
const TABLE =
  `cols ${TABULAR} checkColumnOrder checkDimensions checkColumns checkColumnClass ` +
  `checkColumnValues checkRowLabels ${VERDICT}`;
const VECTOR = `${TABULAR} checkLength checkValues ${VERDICT}`;

const SUBMISSION: HelperEntries = {
  result: { summary: "The answer's last value." },
  code: { summary: "The answer's text." },
  env: { summary: 'The variables after the answer ran.' },
  envPrep: { summary: 'A copy of the variables as setup left them.' },
  printed: { summary: 'The lines that the answer wrote to standard output.' },
  warned: { summary: 'The lines that the answer wrote to standard error.' },
  outputs: { summary: "The answer's outputs, as a notebook stores them." },
  error: { summary: 'The error that the answer raised, if any.' },
  lines: { summary: "A match for each of the answer's top-level statements." },
  calls: call('name message?', 'warn praise', 'Fails unless the answer calls this function.'),
  label: { summary: "The exercise's label." },
  stage: { summary: 'The stage: `code_check`, `error_check` or `check`.' },
  engine: { summary: "The exercise's language." },
};

const REFERENCE: HelperEntries = {
  result: { summary: "The solution's last value." },
  code: { summary: "The solution's text." },
  env: { summary: 'The variables after the solution ran.' },
  all: { summary: 'A `reference` for each solution.' },
};

// prettier-ignore
export const CHECK_HELPERS: HelperEntries = {
  submission: { summary: "The learner's answer, and what came of running it.", members: SUBMISSION },
  reference: { summary: 'The first solution, which runs only when it is needed.', members: REFERENCE },

  pass: call('message?', VERDICT, 'Ends the check: the answer is correct.'),
  fail: call('message?', VERDICT, 'Ends the check: the answer is incorrect.'),
  graded: call('correct? message?', VERDICT, 'Ends the check with this verdict, or with a neutral one.'),
  passIf: call('test message?', VERDICT, 'Passes when the test is true.'),
  failIf: call('test message?', VERDICT, 'Fails when the test is true.'),
  insist: call('test message?', VERDICT, 'Fails when the test is false.'),
  noteIf: call('test message', '', 'Adds a remark to the feedback when the test is true, and goes on.'),
  passIfEqual: call('value? message?', COMPARING, "Passes when the result equals the value, by default a solution's."),
  failIfEqual: call('value message?', COMPARING, 'Fails when the result equals the value.'),
  failIfNotEqual: call('value? message?', COMPARING, "Fails when the result differs from the value, by default every solution's."),
  failIfError: call('fn message?', VERDICT, 'Calls the function and returns its value, or fails if it raises an error.'),

  condition: call('test message? correct?', VERDICT, 'One case in a list of conditions: a test, or a value for the result to equal.'),
  gradeResult: call('conditions', `correct incorrect defaultCorrect defaultMessage ${VERDICT}`, 'The first condition that is met decides.'),
  gradeResultStrict: call('conditions', `correct incorrect ${VERDICT}`, 'Passes when all the conditions hold, and says how many do.'),

  gradeCode: call('', `correct incorrect action ${STYLE}`, "Passes when the code is the same as a solution's, or names the first difference."),
  failIfCodeFeedback: call('message?', `message ${STYLE}`, "Fails when the code differs from every solution's."),
  codeFeedback: call('', '', 'Returns a sentence on how the code differs from the nearest solution, if it does.'),

  searchAst: call('pattern', 'within', 'Whether the code holds the pattern, where `$X` is one piece and `$$$` any number.'),
  lineWhere: call('test message?', STEP, 'Finds the first statement that passes the test.'),
  lineCalling: call('name message?', STEP, 'Finds the first statement that calls this function.'),
  lineBinding: call('pattern where? message?', STEP, 'Finds the first statement that fits the pattern.'),
  checkBinding: call('pattern where? message?', STEP, 'Fails unless some part of the code fits the pattern.'),
  checkBlanks: call('pattern? where? message?', VERDICT, 'Fails unless the whole code fits the pattern, by default the starter with its blanks.'),
  argNumber: call('match number message?', VERDICT, "Steps into the argument at this place in a match's call, counted from 1."),
  namedArg: call('match name message?', VERDICT, "Steps into the argument of this name in a match's call."),
  argCalling: call('match name message?', VERDICT, "Steps into the argument of a match's call that calls this function."),
  misconception: call('match message', VERDICT, 'Fails when a known mistake is found, given as a pattern, a match or a test.'),
  existsIn: call('list test require?', '', 'Whether any item of the list passes the test, or with `"all"`, every item.'),
  findGlobals: call('name', '', "Returns the outside `variables` and `functions` that the learner's function uses."),

  gradeTable: call('', `correct ${TABLE}`, "Passes when the table is the same as a solution's, or tells the first difference."),
  checkTable: call('', TABLE, "Fails when the table differs from the solution's, and otherwise goes on."),
  gradeVector: call('', `correct ${VECTOR}`, "Passes when the vector is the same as a solution's, or tells the first difference."),
  checkVector: call('', VECTOR, "Fails when the vector differs from the solution's, and otherwise goes on."),

  gradeFunction: call('name cases', `correct ${FUNCTION} praise`, "Passes when the learner's function does what the solution's does in every case."),
  checkFunction: call('name cases', FUNCTION, "Fails when the learner's function differs from the solution's in some case, and otherwise goes on."),
  gradeOutput: call('expected?', `correct ${IGNORING} ${FAILING} praise`, 'Passes when the answer printed the expected text, by default what a solution prints.'),
};

/** The helpers, and the members of `submission`, that read code or call functions on copies. */
export const NOT_IN_R = new Set(
  words(
    'gradeCode failIfCodeFeedback codeFeedback searchAst lineWhere lineCalling lineBinding ' +
      'checkBinding checkBlanks argNumber namedArg argCalling misconception existsIn findGlobals ' +
      'gradeFunction checkFunction lines calls',
  ),
);

export const TEST_HELPERS: HelperEntries = {
  expectFeedback: call(
    'code',
    'correct message type location error hiddenChecks',
    'Submits the code, and compares the feedback with what the options describe.',
  ),
};
