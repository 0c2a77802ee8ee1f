/** The files of a grading folder. */
export const FILES = {
  csv: 'grades.csv',
  json: 'grades.json',
  report: 'report.html',
  pages: 'feedback',
  gradebook: 'gradebook.csv',
  marks: 'marks.json',
  /** Holds the rest, from which all of the above but the marks are made. */
  own: '.marking',
  record: '.marking/record.jsonl',
  roster: '.marking/roster.csv',
  /** There while the pages may be behind the marks. */
  unfinished: '.marking/unfinished',
} as const;
