// Machine-translated into Spanish. See docs/translation.md.
import type { Texts } from '../texts';

export const helpers = (): Texts => ({
  "helper|The learner's answer, and what came of running it.":
    'La respuesta del estudiante y lo que resultó de ejecutarla.',
  "helper|The answer's last value.": 'El último valor de la respuesta.',
  "helper|The answer's text.": 'El texto de la respuesta.',
  'helper|The variables after the answer ran.': 'Las variables tras ejecutar la respuesta.',
  'helper|A copy of the variables as setup left them.':
    'Una copia de las variables tal como las dejó la preparación.',
  'helper|The lines that the answer wrote to standard output.':
    'Las líneas que la respuesta escribió en la salida estándar.',
  'helper|The lines that the answer wrote to standard error.':
    'Las líneas que la respuesta escribió en la salida de errores.',
  "helper|The answer's outputs, as a notebook stores them.":
    'Las salidas de la respuesta, tal como las guarda un cuaderno.',
  'helper|The error that the answer raised, if any.':
    'El error que produjo la respuesta, si lo hubo.',
  "helper|A match for each of the answer's top-level statements.":
    'Una coincidencia por cada sentencia de nivel superior de la respuesta.',
  'helper|Fails unless the answer calls this function.':
    'Falla si la respuesta no llama a esta función.',
  "helper|The exercise's label.": 'El identificador del ejercicio.',
  'helper|The stage: `code_check`, `error_check` or `check`.':
    'La fase: `code_check`, `error_check` o `check`.',
  "helper|The exercise's language.": 'El lenguaje del ejercicio.',
  'helper|The first solution, which runs only when it is needed.':
    'La primera solución, que solo se ejecuta cuando hace falta.',
  "helper|The solution's last value.": 'El último valor de la solución.',
  "helper|The solution's text.": 'El texto de la solución.',
  'helper|The variables after the solution ran.': 'Las variables tras ejecutar la solución.',
  'helper|A `reference` for each solution.': 'Una `reference` por cada solución.',
  'helper|Ends the check: the answer is correct.':
    'Termina la comprobación: la respuesta es correcta.',
  'helper|Ends the check: the answer is incorrect.':
    'Termina la comprobación: la respuesta es incorrecta.',
  'helper|Ends the check with this verdict, or with a neutral one.':
    'Termina la comprobación con este veredicto, o con uno neutro.',
  'helper|Passes when the test is true.': 'Aprueba si la prueba es verdadera.',
  'helper|Fails when the test is true.': 'Falla si la prueba es verdadera.',
  'helper|Fails when the test is false.': 'Falla si la prueba es falsa.',
  'helper|Adds a remark to the feedback when the test is true, and goes on.':
    'Añade una observación a los comentarios si la prueba es verdadera, y continúa.',
  "helper|Passes when the result equals the value, by default a solution's.":
    'Aprueba si el resultado es igual al valor; por defecto, al de una solución.',
  'helper|Fails when the result equals the value.': 'Falla si el resultado es igual al valor.',
  "helper|Fails when the result differs from the value, by default every solution's.":
    'Falla si el resultado difiere del valor; por defecto, del de todas las soluciones.',
  'helper|Calls the function and returns its value, or fails if it raises an error.':
    'Llama a la función y devuelve su valor, o falla si lanza un error.',
  'helper|One case in a list of conditions: a test, or a value for the result to equal.':
    'Un caso de una lista de condiciones: una prueba, o un valor al que debe ser igual el resultado.',
  'helper|The first condition that is met decides.': 'Decide la primera condición que se cumple.',
  'helper|Passes when all the conditions hold, and says how many do.':
    'Aprueba si se cumplen todas las condiciones, y dice cuántas se cumplen.',
  "helper|Passes when the code is the same as a solution's, or names the first difference.":
    'Aprueba si el código es igual al de una solución, o indica la primera diferencia.',
  "helper|Fails when the code differs from every solution's.":
    'Falla si el código difiere del de todas las soluciones.',
  'helper|Returns a sentence on how the code differs from the nearest solution, if it does.':
    'Devuelve una frase sobre en qué difiere el código de la solución más parecida, si difiere.',
  'helper|Whether the code holds the pattern, where `$X` is one piece and `$$$` any number.':
    'Si el código contiene el patrón, donde `$X` es una pieza y `$$$` cualquier cantidad.',
  'helper|Finds the first statement that passes the test.':
    'Busca la primera sentencia que supera la prueba.',
  'helper|Finds the first statement that calls this function.':
    'Busca la primera sentencia que llama a esta función.',
  'helper|Finds the first statement that fits the pattern.':
    'Busca la primera sentencia que encaja con el patrón.',
  'helper|Fails unless some part of the code fits the pattern.':
    'Falla si ninguna parte del código encaja con el patrón.',
  'helper|Fails unless the whole code fits the pattern, by default the starter with its blanks.':
    'Falla si el código completo no encaja con el patrón; por defecto, el código inicial con sus huecos.',
  "helper|Steps into the argument at this place in a match's call, counted from 1.":
    'Entra en el argumento de esta posición en la llamada de una coincidencia, contando desde 1.',
  "helper|Steps into the argument of this name in a match's call.":
    'Entra en el argumento con este nombre en la llamada de una coincidencia.',
  "helper|Steps into the argument of a match's call that calls this function.":
    'Entra en el argumento que llama a esta función en la llamada de una coincidencia.',
  'helper|Fails when a known mistake is found, given as a pattern, a match or a test.':
    'Falla si se encuentra un error conocido, dado como patrón, coincidencia o prueba.',
  'helper|Whether any item of the list passes the test, or with `"all"`, every item.':
    'Si algún elemento de la lista supera la prueba o, con `"all"`, todos.',
  "helper|Returns the outside `variables` and `functions` that the learner's function uses.":
    'Devuelve las `variables` y `functions` externas que usa la función del estudiante.',
  "helper|Passes when the table is the same as a solution's, or tells the first difference.":
    'Aprueba si la tabla es igual a la de una solución, o indica la primera diferencia.',
  "helper|Fails when the table differs from the solution's, and otherwise goes on.":
    'Falla si la tabla difiere de la de la solución; si no, continúa.',
  "helper|Passes when the vector is the same as a solution's, or tells the first difference.":
    'Aprueba si el vector es igual al de una solución, o indica la primera diferencia.',
  "helper|Fails when the vector differs from the solution's, and otherwise goes on.":
    'Falla si el vector difiere del de la solución; si no, continúa.',
  "helper|Passes when the learner's function does what the solution's does in every case.":
    'Aprueba si la función del estudiante hace lo mismo que la de la solución en todos los casos.',
  "helper|Fails when the learner's function differs from the solution's in some case, and otherwise goes on.":
    'Falla si la función del estudiante difiere de la de la solución en algún caso; si no, continúa.',
  'helper|Passes when the answer printed the expected text, by default what a solution prints.':
    'Aprueba si la respuesta imprimió el texto esperado; por defecto, el que imprime una solución.',
  'helper|Submits the code, and compares the feedback with what the options describe.':
    'Envía el código y compara los comentarios con lo que describen las opciones.',
});
