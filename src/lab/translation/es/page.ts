// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const page = (): Texts => ({
  Output: 'Salida',
  'Code that runs before yours': 'Código que se ejecuta antes que el tuyo',
  'To leave the editor, press Escape and then Tab.':
    'Para salir del editor, pulsa Escape y luego Tab.',
  'Type a line, then press Enter.': 'Escribe una línea y pulsa Intro.',
  'This page cannot show interactive charts or widgets.':
    'Esta página no puede mostrar gráficos interactivos ni widgets.',
  'This browser does not save your work here. It is lost when you leave.':
    'Este navegador no guarda tu trabajo aquí. Se perderá cuando salgas de la página.',
  'The code could not run here.': 'El código no se pudo ejecutar aquí.',
  'Open in a New Tab': 'Abrir en una pestaña nueva',
});
