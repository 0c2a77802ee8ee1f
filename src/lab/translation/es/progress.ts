// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const progress = (): Texts => ({
  'Start this section over?': '¿Empezar de nuevo esta sección?',
  'Start the lesson over?': '¿Empezar de nuevo la lección?',
  'Your answers, feedback and points in it will be cleared. Where attempts are limited, you do not get back those that you have used.':
    'Se borrarán tus respuestas, comentarios y puntos en ella. Si los intentos son limitados, no recuperas los que ya usaste.',
  'Your answers, feedback and points in it will be cleared.':
    'Se borrarán tus respuestas, comentarios y puntos en ella.',
  'Lesson Progress': 'Progreso de la lección',
  'Show or Hide Lesson Progress': 'Mostrar u ocultar el progreso de la lección',
  'Go to the Next Unfinished Exercise': 'Ir al siguiente ejercicio pendiente',
  'Start Section Over…': 'Empezar de nuevo la sección…',
  'Start Lesson Over…': 'Empezar de nuevo la lección…',
  'Exercise %1': 'Ejercicio %1',
  'Lesson summary': 'Resumen de la lección',
  'Finished exercises and questions': 'Ejercicios y preguntas terminados',
  'You have finished this lesson': 'Has terminado esta lección',
  'Your progress': 'Tu progreso',
  'Next Unfinished': 'Siguiente pendiente',
  '%1 more section is to come.': ['Queda %1 sección más.', 'Quedan %1 secciones más.'],
  'Start Lesson Over': 'Empezar de nuevo la lección',
  Beginning: 'Inicio',
  'Start “%1” over': 'Empezar de nuevo «%1»',
  'Progress: %1 of %2': 'Progreso: %1 de %2',
  'Show or hide your progress': 'Mostrar u ocultar tu progreso',
  'To do': 'Pendiente',
  'Not correct yet': 'Aún no es correcto',
  Done: 'Hecho',
  Answered: 'Respondido',
  'Not working, so you can skip it': 'No funciona, así que puedes saltarlo',
  '%2 point, marked later': ['%2 punto, se corrige después', '%2 puntos, se corrigen después'],
  '%2 of %3 point': ['%2 de %3 punto', '%2 de %3 puntos'],
  'You have finished %1 of %2.': 'Has terminado %1 de %2.',
  'You have %2 of %3 point.': ['Tienes %2 de %3 punto.', 'Tienes %2 de %3 puntos.'],
  '%2 point is marked later.': ['%2 punto se corrige después.', '%2 puntos se corrigen después.'],
});
