// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const common = (): Texts => ({
  Lesson: 'Lección',
  Exercise: 'Ejercicio',
  'Run Exercise': 'Ejecutar el ejercicio',
  'Submit Exercise': 'Enviar el ejercicio',
  'Stop Exercise': 'Detener el ejercicio',
  'Show Next Hint': 'Mostrar la siguiente pista',
  'Show or Hide Solution': 'Mostrar u ocultar la solución',
  'Start Exercise Over': 'Empezar de nuevo el ejercicio',
  'Author View': 'Vista de autor',
  Question: 'Pregunta',
  Hint: 'Pista',
  Solution: 'Solución',
  'Your answer': 'Tu respuesta',
  Code: 'Código',
  Cancel: 'Cancelar',
  'Start Over': 'Empezar de nuevo',
  Solved: 'Resuelto',
  'No attempts left': 'No quedan intentos',
  'There is %1 more.': ['Hay %1 más.', 'Hay %1 más.'],
  Close: 'Cerrar',
  'Testing “%1” (%2 of %3)…': 'Probando «%1» (%2 de %3)…',
  'You have no attempts left. You can still run your code.':
    'No te quedan intentos. Aún puedes ejecutar tu código.',
  "This needs Etude's server extension, which is not running. Run these commands where JupyterLab is installed, then restart JupyterLab.":
    'Esto necesita la extensión de servidor de Etude, que no está en marcha. Ejecuta estos comandos donde está instalado JupyterLab y luego reinícialo.',
  "This notebook's kernel does not have a current Etude. Run this in a cell, then try again.":
    'El kernel de este cuaderno no tiene una versión actual de Etude. Ejecuta esto en una celda e inténtalo de nuevo.',
  "This notebook's kernel is not installed. Choose another one.":
    'El kernel de este cuaderno no está instalado. Elige otro.',
  "This file lies outside the Jupyter server's root folder.":
    'Este archivo está fuera de la carpeta raíz del servidor de Jupyter.',
  'Etude is busy with other notebooks. Try again in a moment.':
    'Etude está ocupado con otros cuadernos. Inténtalo de nuevo en un momento.',
  'The connection to the Jupyter server was lost. Try again.':
    'Se perdió la conexión con el servidor de Jupyter. Inténtalo de nuevo.',
  'The Jupyter server could not do this.': 'El servidor de Jupyter no pudo hacer esto.',
  Warning: 'Advertencia',
  'Author view': 'Vista de autor',
  'Show the hints, solutions and checks of this lesson':
    'Mostrar las pistas, soluciones y comprobaciones de esta lección',
});
