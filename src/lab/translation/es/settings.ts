// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const settings = (): Texts => ({
  'schema|Etude Authoring': 'Etude: creación de lecciones',
  'schema|Commands for writing a lesson.': 'Comandos para escribir una lección.',
  'schema|Etude Editor': 'Etude: editor',
  'schema|Shortcuts in the editors of a lesson.': 'Atajos en los editores de una lección.',
  'schema|Etude: Marking': 'Etude: corrección',
  'schema|Marks a graded class by hand.': 'Corrige a mano una clase calificada.',
  'schema|Etude': 'Etude',
  'schema|Exercises with hints and feedback.': 'Ejercicios con pistas y comentarios.',
  'schema|View on opening': 'Vista al abrir',
  'schema|The view that a lesson opens in. A released copy always opens in the learner view.':
    'La vista en la que se abre una lección. Una copia publicada siempre se abre en la vista de estudiante.',
  'schema|Learner': 'Estudiante',
  'schema|Author': 'Autor',
  'schema|Fold setup cells': 'Plegar las celdas de preparación',
  'schema|In the learner view, show only the first line of a setup cell until it is clicked.':
    'En la vista de estudiante, mostrar solo la primera línea de una celda de preparación hasta que se haga clic en ella.',
  'schema|Prepare exercises ahead': 'Preparar los ejercicios por adelantado',
  "schema|Run an exercise's setup in the background before the first Run or Submit, once you have trusted the notebook or run something in it.":
    'Ejecutar en segundo plano la preparación de un ejercicio antes de ejecutarlo o enviarlo por primera vez, una vez que confíes en el cuaderno o hayas ejecutado algo en él.',
  'schema|Etude progress': 'Etude: progreso',
  'schema|How far a learner is with a lesson.': 'Cuánto ha avanzado un estudiante en una lección.',
  'schema|Etude: Release': 'Etude: publicación',
  "schema|Writes the learners' copy of a lesson.":
    'Escribe la copia de una lección para los estudiantes.',
  'schema|Etude: Test Lesson': 'Etude: prueba de la lección',
  'schema|Tests a lesson from its author view.': 'Prueba una lección desde su vista de autor.',
});
