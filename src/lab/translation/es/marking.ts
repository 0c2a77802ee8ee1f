// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const marking = (): Texts => ({
  'Question and answer': 'Pregunta y respuesta',
  'This student handed in nothing that could be graded.':
    'Este estudiante no entregó nada que se pueda calificar.',
  'There was no answer.': 'No hubo respuesta.',
  Output: 'Salida',
  Feedback: 'Comentarios',
  'For you alone': 'Solo para ti',
  Prompt: 'Enunciado',
  'Model answer': 'Respuesta modelo',
  '%2 (%1 left)': ['%2 (queda %1)', '%2 (quedan %1)'],
  '● %1: to mark': '● %1: por corregir',
  '%1: no work': '%1: sin entrega',
  'The answer, or its worth, has changed since you marked it. Change the mark, or press Enter to keep it.':
    'La respuesta, o lo que vale, cambió desde que la corregiste. Cambia la nota o pulsa Intro para mantenerla.',
  'Save and Go On': 'Guardar y seguir',
  'Enter saves and goes on (Ctrl+Enter in the comment). Alt+↑ and Alt+↓ change the student; Alt+Page Up and Alt+Page Down, the question.':
    'Intro guarda y sigue (Ctrl+Intro en el comentario). Alt+↑ y Alt+↓ cambian de estudiante; Alt+Re Pág y Alt+Av Pág, de pregunta.',
  Points: 'Puntos',
  'Comment for the student': 'Comentario para el estudiante',
  'Previous Student': 'Estudiante anterior',
  'Next Student': 'Estudiante siguiente',
  'Points for %1': 'Puntos de %1',
  'out of %1': 'de %1',
  'out of %1 (the checks gave %2)': 'de %1 (las comprobaciones dieron %2)',
  'Give a number from 0 to %1.': 'Escribe un número de 0 a %1.',
  'The answer of %1 to “%2” was marked elsewhere meanwhile. Which mark should count?':
    'La respuesta de %1 a «%2» se corrigió mientras tanto en otro lugar. ¿Qué nota debe contar?',
  'Keep the Other Mark': 'Mantener la otra nota',
  'Use My Mark': 'Usar mi nota',
  'Try Again': 'Intentar de nuevo',
  'The results have %1 warning.': [
    'Los resultados tienen %1 advertencia.',
    'Los resultados tienen %1 advertencias.',
  ],
  'Marking: %1': 'Corrección: %1',
  'Close without saving?': '¿Cerrar sin guardar?',
  'Your latest marks are not saved.': 'Tus últimas notas no están guardadas.',
  'Discard Marks': 'Descartar las notas',
  'Choose the folder with the grades': 'Elige la carpeta con las calificaciones',
  'Mark Answers…': 'Corregir respuestas…',
  'Give points and comments to a graded class': 'Dar puntos y comentarios a una clase calificada',
  'Mark Answers': 'Corregir respuestas',
  'Go to Another Student or Question': 'Ir a otro estudiante o pregunta',
  Students: 'Estudiantes',
  'Saving…': 'Guardando…',
  'Loading…': 'Cargando…',
  'All marks are saved.': 'Todas las notas están guardadas.',
  '%1 answer is left to mark.': [
    'Queda %1 respuesta por corregir.',
    'Quedan %1 respuestas por corregir.',
  ],
  'Nothing is left to mark.': 'No queda nada por corregir.',
});
