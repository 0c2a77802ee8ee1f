// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const author = (): Texts => ({
  'No setup runs before this cell.': 'Antes de esta celda no se ejecuta ninguna preparación.',
  '%1 earlier cell…': ['%1 celda anterior…', '%1 celdas anteriores…'],
  'Setup chain': 'Cadena de preparación',
  'Runs first:': 'Se ejecuta antes:',
  'Go to this cell': 'Ir a esta celda',
  'setup in cell %1': 'preparación en la celda %1',
  'cell %1': 'celda %1',
  'starter of %1': 'código inicial de %1',
  'solution of %1': 'solución de %1',
  'answer to %1': 'respuesta a %1',
  'Etude has no sample exercise in this notebook’s language. Choose another kernel, and try again.':
    'Etude no tiene un ejercicio de ejemplo en el lenguaje de este cuaderno. Elige otro kernel e inténtalo de nuevo.',
  'Defaults for the whole notebook': 'Valores predeterminados para todo el cuaderno',
  'New %1 Lesson': 'Nueva lección de %1',
  '%1 Lesson': 'Lección de %1',
  'Start a %1 lesson from a working exercise':
    'Empezar una lección de %1 con un ejercicio que ya funciona',
  'No %1 kernel is installed.': 'No hay ningún kernel de %1 instalado.',
  'Your own text…': 'Tu propio texto…',
  'A number…': 'Un número…',
  'Your own list, one to a line…': 'Tu propia lista, un elemento por línea…',
  'Your value for %1': 'Tu valor para %1',
  'Not set': 'Sin definir',
  'Default (%1)': 'Predeterminado (%1)',
  Yes: 'Sí',
  No: 'No',
  'More options': 'Más opciones',
  'Remove “%1”': 'Quitar «%1»',
  'Insert Exercise': 'Insertar ejercicio',
  'Insert Question': 'Insertar pregunta',
  'Edit Role and Options': 'Editar rol y opciones',
  Role: 'Rol',
  Label: 'Identificador',
  None: 'Ninguno',
  'This cell needs a label.': 'Esta celda necesita un identificador.',
  'A label cannot have a comma in it.': 'Un identificador no puede contener comas.',
  'A label can have at most %1 characters.':
    'Un identificador puede tener como máximo %1 caracteres.',
  'Another cell has the label “%1” already.': 'Otra celda ya tiene el identificador «%1».',
  'Give this cell a role to make it part of an exercise.':
    'Da un rol a esta celda para que forme parte de un ejercicio.',
  'The learner answers here, starting from this text.':
    'El estudiante responde aquí, a partir de este texto.',
  'Runs before an exercise.': 'Se ejecuta antes de un ejercicio.',
  'Shown when the learner asks. Several are shown one at a time.':
    'Se muestra cuando el estudiante la pide. Si hay varias, aparecen de una en una.',
  'A model answer.': 'Una respuesta modelo.',
  'Judges the answer after it ran.': 'Evalúa la respuesta después de ejecutarla.',
  'Judges the code before it runs.': 'Evalúa el código antes de ejecutarlo.',
  'Judges an answer that raised an error.': 'Evalúa una respuesta que produjo un error.',
  'A check that stays in your copy, and counts when you grade.':
    'Una comprobación que se queda en tu copia y cuenta al calificar.',
  'Sample answers, and the feedback that each must get.':
    'Respuestas de ejemplo y los comentarios que debe recibir cada una.',
  'A quiz question.': 'Una pregunta de cuestionario.',
  'The exercise that this cell belongs to. Leave it empty for the one above.':
    'El ejercicio al que pertenece esta celda. Déjalo vacío para el de arriba.',
  'An exercise’s label, or a name for a parent. Leave it empty for all exercises below.':
    'El identificador de un ejercicio, o un nombre para una celda previa. Déjalo vacío para todos los ejercicios de abajo.',
  'Its name in grades, and for other cells to refer to.':
    'Su nombre en las calificaciones, y con el que otras celdas se refieren a ella.',
  'That is the number of seconds.': 'Ese es el número de segundos.',
  'That is not the number of minutes in a day.': 'Ese no es el número de minutos de un día.',
  'How many minutes are there in a day? Fill in the blank.':
    '¿Cuántos minutos tiene un día? Rellena el hueco.',
  'An hour has 60 minutes.': 'Una hora tiene 60 minutos.',
  'How many days are there in a week?': '¿Cuántos días tiene una semana?',
  'The weekend counts too.': 'El fin de semana también cuenta.',
  'Type over this text and the exercise below. To add another, choose **Edit → Insert Exercise**. The **Author view** switch changes between your view and a learner’s.':
    'Escribe sobre este texto y el ejercicio de abajo. Para añadir otro, elige **Editar → Insertar ejercicio**. El interruptor **Vista de autor** cambia entre tu vista y la del estudiante.',
  'New lesson': 'Nueva lección',
});
