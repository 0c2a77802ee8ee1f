// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const release = (): Texts => ({
  'Release Lesson': 'Publicar la lección',
  'Save and Release': 'Guardar y publicar',
  'Etude tests the lesson, and then writes a copy for learners.':
    'Etude prueba la lección y luego escribe una copia para los estudiantes.',
  'Folder, beside this notebook': 'Carpeta, junto a este cuaderno',
  'Kind of copy': 'Tipo de copia',
  Graded: 'Calificada',
  'It has no solutions, and no answers to questions.':
    'No tiene soluciones ni respuestas a las preguntas.',
  Practice: 'De práctica',
  'It keeps the solutions that may be revealed, and the answers to questions.':
    'Conserva las soluciones que se pueden mostrar y las respuestas a las preguntas.',
  '%1 (cell %2)': '%1 (celda %2)',
  'The test has warnings.': 'La prueba tiene advertencias.',
  "The learners' copy is %1. Hand out its whole folder.":
    'La copia para los estudiantes es %1. Reparte su carpeta completa.',
  'Lesson Released': 'Lección publicada',
  'Open the Copy': 'Abrir la copia',
  'The lesson does not pass its test.': 'La lección no supera su prueba.',
  'Nothing Was Released': 'No se publicó nada',
  'Show the Test': 'Mostrar la prueba',
  Back: 'Atrás',
  'The notebook could not be saved.': 'No se pudo guardar el cuaderno.',
  'Etude could not release this lesson.': 'Etude no pudo publicar esta lección.',
  'Release Lesson…': 'Publicar la lección…',
  "Test this lesson, and write the learners' copy":
    'Probar esta lección y escribir la copia para los estudiantes',
  'Testing the lesson…': 'Probando la lección…',
  'Preparing “%1” (%2 of %3)…': 'Preparando «%1» (%2 de %3)…',
  "These checks need the solution's code. They give no verdict in the copy, and count when you grade.":
    'Estas comprobaciones necesitan el código de la solución. No dan veredicto en la copia, y cuentan al calificar.',
  "These checks need a function or a class of the solution's. They give no verdict in the copy, and count when you grade.":
    'Estas comprobaciones necesitan una función o una clase de la solución. No dan veredicto en la copia, y cuentan al calificar.',
  'These checks draw cases from a generator. They give no verdict in the copy, and count when you grade.':
    'Estas comprobaciones sacan casos de un generador. No dan veredicto en la copia, y cuentan al calificar.',
  "These checks need over 1 MB of the solution's values. They give no verdict in the copy, and count when you grade.":
    'Estas comprobaciones necesitan más de 1 MB de valores de la solución. No dan veredicto en la copia, y cuentan al calificar.',
  'These solutions give other values on each run. Their checks give no verdict in the copy, and count when you grade.':
    'Estas soluciones dan valores distintos en cada ejecución. Sus comprobaciones no dan veredicto en la copia, y cuentan al calificar.',
  'These checks use the solution in a branch that no trial reached. There they give no verdict in the copy, and count when you grade.':
    'Estas comprobaciones usan la solución en una rama a la que no llegó ningún ensayo. Ahí no dan veredicto en la copia, y cuentan al calificar.',
  'Warning: these cells give away a solution or a hidden cell word for word.':
    'Advertencia: estas celdas revelan palabra por palabra una solución o una celda oculta.',
  "Warning: the learners' cells name these files, which are left out.":
    'Advertencia: las celdas de los estudiantes nombran estos archivos, que no se incluyen.',
  'Warning: these were in the folder already, and learners will get them too.':
    'Advertencia: estos archivos ya estaban en la carpeta, y los estudiantes también los recibirán.',
  "The solution's values are stored for visible checks, and a learner could read them.":
    'Los valores de la solución se guardan para las comprobaciones visibles, y un estudiante podría leerlos.',
  'These solutions are in the copy, and a learner could read them.':
    'Estas soluciones están en la copia, y un estudiante podría leerlas.',
  'These use random numbers, so the copy fixes the seed that grading uses.':
    'Estos ejercicios usan números aleatorios, así que la copia fija la semilla que se usa al calificar.',
  'The setup of these reads the clock, and their stored values are those of today.':
    'La preparación de estos ejercicios lee el reloj, y sus valores guardados son los de hoy.',
  'The stored values of these assume that the earlier answers are right.':
    'Los valores guardados de estos ejercicios suponen que las respuestas anteriores son correctas.',
  "These build on a solution. The copy uses the learner's answer instead.":
    'Estos ejercicios se basan en una solución. La copia usa en su lugar la respuesta del estudiante.',
  'These questions were drawn once, and are the same for every learner.':
    'Estas preguntas se generaron una vez y son iguales para todos los estudiantes.',
  'These files go along.': 'Estos archivos se incluyen.',
  'These files are left out, as yours alone.':
    'Estos archivos no se incluyen, porque son solo para ti.',
  'These are left out, since no cell names them. The option “Files to release” adds them.':
    'Estos archivos no se incluyen, porque ninguna celda los nombra. La opción «Archivos que se publican» los añade.',
  'These were left over from an earlier release, and have been removed.':
    'Estos archivos quedaban de una publicación anterior y se han eliminado.',
});
