export type { Drawn } from './drawing';
export { drawQuestions, gradeQuestionCell } from './grading';
export type { GradedQuestion, QuestionCellGrade } from './grading';
export { serveQuestion } from './serve';
