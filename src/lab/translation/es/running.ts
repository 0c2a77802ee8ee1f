// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const running = (): Texts => ({
  'No kernel is running, so your code cannot run.':
    'No hay ningún kernel en marcha, así que tu código no se puede ejecutar.',
  'Exercises cannot run on the kernel “%1”.':
    'Los ejercicios no se pueden ejecutar en el kernel «%1».',
  'Etude is not installed in the Python that this kernel uses.':
    'Etude no está instalado en el Python que usa este kernel.',
  'Then try again. If this message comes back, restart the kernel.':
    'Luego inténtalo de nuevo. Si este mensaje vuelve a aparecer, reinicia el kernel.',
  'This page and the kernel have different versions of Etude.':
    'Esta página y el kernel tienen versiones distintas de Etude.',
  'Then restart the kernel and try again.': 'Luego reinicia el kernel e inténtalo de nuevo.',
  'Exercises need the standard Python kernel, ipykernel, and “%1” is another kind. Choose **Python 3 (ipykernel)**. If that is not on the list, run `%2` where Jupyter runs.':
    'Los ejercicios necesitan el kernel estándar de Python, ipykernel, y «%1» es de otro tipo. Elige **Python 3 (ipykernel)**. Si no está en la lista, ejecuta `%2` donde se ejecuta Jupyter.',
  'Etude stopped before this finished. Your code and your variables are safe: try again.':
    'Etude se detuvo antes de terminar. Tu código y tus variables están a salvo: inténtalo de nuevo.',
  'The kernel stopped or restarted before this finished. Your code is safe: try again.':
    'El kernel se detuvo o se reinició antes de terminar. Tu código está a salvo: inténtalo de nuevo.',
  'This did not run, because a cell before it failed. Try again.':
    'Esto no se ejecutó porque falló una celda anterior. Inténtalo de nuevo.',
  'Too many lessons are open at once. Close some of them, and try again.':
    'Hay demasiadas lecciones abiertas a la vez. Cierra algunas e inténtalo de nuevo.',
  'Stopped.': 'Detenido.',
  'The kernel could not run this exercise. Restart the kernel, reload the page and try again.':
    'El kernel no pudo ejecutar este ejercicio. Reinicia el kernel, recarga la página e inténtalo de nuevo.',
  'This notebook needs a newer Etude. Upgrade with `%1`, then restart Jupyter.':
    'Este cuaderno necesita una versión más reciente de Etude. Actualiza con `%1` y reinicia Jupyter.',
  'The solution opens once you have written an answer.':
    'La solución se abre cuando hayas escrito una respuesta.',
  'The solution opens once you have run your code.':
    'La solución se abre cuando hayas ejecutado tu código.',
  'Have a go first: the solution opens after %1 more attempt.': [
    'Inténtalo primero: la solución se abre tras %1 intento más.',
    'Inténtalo primero: la solución se abre tras %1 intentos más.',
  ],
  'This solution opens only after a correct answer, and no attempts are left.':
    'Esta solución solo se abre tras una respuesta correcta, y no quedan intentos.',
  'The solution opens once your answer is correct.':
    'La solución se abre cuando tu respuesta sea correcta.',
  Undo: 'Deshacer',
  'This exercise is back at its start.': 'Este ejercicio ha vuelto a su inicio.',
  'Nothing ran: this cell is not part of running or judging any exercise.':
    'No se ejecutó nada: esta celda no sirve para ejecutar ni evaluar ningún ejercicio.',
  'Choose a **Python** kernel.': 'Elige un kernel de **Python**.',
  'Choose the **R** kernel.': 'Elige el kernel de **R**.',
  'The R kernel is not installed: install R where Jupyter runs, run `%1` in it, then reload this page.':
    'El kernel de R no está instalado: instala R donde se ejecuta Jupyter, ejecuta `%1` en R y luego recarga esta página.',
  'Choose the **TypeScript** kernel.': 'Elige el kernel de **TypeScript**.',
  'The TypeScript kernel is not installed: run `%1` where Jupyter runs, then restart Jupyter.':
    'El kernel de TypeScript no está instalado: ejecuta `%1` donde se ejecuta Jupyter y luego reinicia Jupyter.',
  'Run this in a new cell:': 'Ejecuta esto en una celda nueva:',
  'Choose Kernel…': 'Elegir kernel…',
});
