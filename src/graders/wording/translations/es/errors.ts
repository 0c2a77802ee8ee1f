// Machine-translated into Spanish. See docs/translation.md.
import type { ERRORS } from '../../catalogue/errors';
import type { Part } from '../part';

export const errors: Part<typeof ERRORS> = () => ({
  slipGuess: '¿Querías decir {guess}?',

  unknownName: 'Aquí no hay nada que se llame {name}.',
  unquotedText: 'Aquí no hay nada que se llame {name}; si es un texto, ponlo entre comillas.',
  usedBeforeSet: '{name} se usa en la línea {line} antes de tener un valor.',
  setFurtherDown:
    '{name} se usa en la línea {line}, pero no recibe su valor hasta la línea {later}.',
  localHidesOuter:
    'Esta función asigna un valor a {name}, así que tiene su propia variable {name}, distinta de la de fuera, y esa aún no tiene valor en la línea {line}.',
  onlyInsideFunction:
    '{name} solo existe dentro de {owner}, así que no se ve desde la línea {line}.',
  onlyInsideBlock:
    '{name} solo existe dentro del bloque donde se declara, en la línea {declared}, así que no se ve desde la línea {line}.',
  undeclared: '{name} es un nombre nuevo, así que la primera vez necesita `let` o `const` delante.',
  notImported: '{name} aún no se ha importado: escribe {statement} más arriba.',
  needsOwner: '{name} no se conoce aquí por sí solo: escribe {whole}.',
  wordInPython: 'En Python no existe {word}: escribe {instead} en su lugar.',
  wordInJavaScript: 'En JavaScript y TypeScript no existe {word}: escribe {instead} en su lugar.',
  hidesBuiltIn:
    '{name} ya es el nombre de algo propio del lenguaje, pero la línea {line} da ese nombre a otra cosa. Elige allí otro nombre.',

  unknownMember: '{owner} no tiene nada que se llame {name}.',
  unknownMethod: '{owner} no tiene ningún método llamado {name}.',
  notOnType: '{owner} es de tipo {type}, que no tiene nada que se llame {name}.',
  memberInstead: '{owner} no tiene nada que se llame {name}: escribe {instead} en su lugar.',
  arrayMethodInstead:
    '{owner} no tiene ningún método llamado {name}; para un array se usa {instead}.',
  textMethodInstead:
    '{owner} no tiene ningún método llamado {name}; para un texto se usa {instead}.',
  unknownKey: '{owner} no tiene la clave {key}.',
  unknownColumn: '{owner} no tiene la columna {key}.',
  columnsNeedList: 'Para elegir varias columnas, pon sus nombres en una lista: {instead}.',

  pastTheEnd:
    '{owner} no tiene la posición {index}: su longitud es {length} y las posiciones empiezan en 0, así que la última es {last}.',
  indexOfEmpty: '{owner} no tiene elementos, así que no hay nada que sacar.',
  outOfRange:
    '{code} pide una posición que no existe: las posiciones empiezan en 0, así que la última es la longitud menos uno.',
  negativeIndex: 'Aquí los corchetes no cuentan desde el final: escribe {instead} en su lugar.',
  positionNotWhole:
    'Una posición de {owner} debe ser un número entero, pero {index} es de tipo {type}.',

  returnsNothing: '{name} no tiene un `return` con un valor, así que la llamada da {nothing}.',
  printsOnly:
    '{name} imprime, pero no tiene un `return` con un valor, así que la llamada da {nothing}.',
  mayReturnNothing: '{name} dio {nothing} aquí, y puede llegar a su final sin un `return`.',
  changesInPlace: '{name} modifica el original y devuelve `None`, no el valor modificado.',
  givesNothing:
    '{name} hace su trabajo y devuelve {nothing}, así que no hay un resultado que usar.',
  neverGivenValue: '{name} se declara en la línea {line}, pero nunca recibe un valor.',
  startsUndefined: '{name} no tiene un valor inicial en la línea {line}: dale uno, por ejemplo 0.',
  isNothing: '{code} es {nothing} aquí, así que no hay un valor con el que trabajar.',
  notAwaited: '{code} aún no ha dado su valor: pon `await` delante de la llamada para esperarlo.',
  notCalled: '{code} es la función en sí: para llamarla, añade paréntesis, como en {instead}.',

  textPlusNumber:
    '`+` no puede unir un texto y un número: convierte el número en texto con `str(…)`, o el texto en número con `int(…)` o `float(…)`.',
  textAsNumber:
    '{operator} tiene un texto a un lado y un número al otro: convierte el texto en número con `int(…)` o `float(…)`.',
  inputIsText:
    '{code} es texto, porque `input` siempre da texto: conviértelo en número con `int(…)` o `float(…)`.',
  joinedAsText:
    'El `+` de la línea {line} recibe texto, así que une en vez de sumar: convierte el texto en número con {convert}.',
  notANumber:
    '`NaN` significa «no es un número»: un cálculo lo da, por ejemplo, cuando se encuentra con `undefined` o con una palabra, o divide 0 entre 0.',
  infinite: 'Dividir entre cero no es un error en este lenguaje: da `Infinity`.',
  zeroDivisor: '{code} es 0 aquí, y no se puede dividir entre 0.',
  divisionByZero: 'La línea {line} divide entre 0, y no se puede dividir entre 0.',
  notWholeText: '`int` necesita un texto que sea un número entero, y {text} no lo es.',
  decimalText:
    '`int` no puede leer {text}, porque tiene un punto decimal: usa `float` en su lugar.',
  notNumberText: '`float` necesita un texto que sea un número, y {text} no lo es.',
  loopOverNumber: 'Un bucle no puede recorrer un número: para contar, escribe {instead}.',
  columnsWithWord:
    '{word} necesita un solo verdadero o falso, no toda una columna o un array: usa {instead}, con cada comparación entre paréntesis.',
  columnsNeedBrackets:
    '{operator} se calcula antes que una comparación, así que cada comparación debe ir entre paréntesis.',
  manyTruths:
    '{code} contiene un verdadero o falso por cada elemento, pero una condición necesita solo uno: usa `.any()` o `.all()`, o úsalo para elegir filas.',

  notAFunction: '{code} no es una función, así que no se puede llamar con paréntesis.',
  notAFunctionOfType:
    '{code} es de tipo {type}, no una función, así que no se puede llamar con paréntesis.',
  needsTimesSign: 'Para multiplicar, escribe `*` entre {code} y el paréntesis.',
  needsSquareBrackets: 'Para sacar un elemento de {code}, usa corchetes, no paréntesis.',
  needsRoundBrackets: '{code} es una función, así que se llama con paréntesis, no con corchetes.',
  needsNew: '{name} es una clase, así que necesita `new` delante.',
  argumentLeftOut: 'Se llamó a {name} sin un valor para {parameters}.',
  tooManyArguments: 'Se llamó a {name} con demasiados valores: recibió {given} y admite {most}.',
  pastOptionalArguments:
    'Se llamó a {name} con demasiados valores: recibió {given} y admite como máximo {most}.',
  unknownParameter: '{name} no tiene ningún parámetro llamado {parameter}.',
  missingSelf: 'El método {name} necesita `self` como primer parámetro.',
  needsInstance:
    'Se llamó a {name} sobre la propia clase: crea primero un objeto, como en {instead}.',
  endlessRecursion:
    '{name} se llama a sí misma hasta que no queda espacio: necesita un caso base que la detenga, y cada llamada debe acercarse a él.',

  changedConstant:
    '{name} se declara con `const`, así que no puede recibir un valor nuevo: usa `let`.',
  changedTuple: 'Una tupla no se puede modificar una vez creada: usa una lista, entre corchetes.',
  changedText: 'Un texto no se puede modificar directamente: construye uno nuevo con sus partes.',
  unknownModule: 'Aquí no se encuentra ningún módulo llamado {name}.',
  unknownFile: 'Aquí no existe el archivo {name}.',

  missingColon: 'La línea {line} necesita dos puntos, `:`, al final.',
  needsIndent:
    'La línea {line} termina en dos puntos, así que las líneas que le pertenecen deben llevar sangría.',
  strayIndent: 'La línea {line} lleva sangría, pero la línea anterior no abre un bloque.',
  unevenIndent: 'La sangría de la línea {line} no coincide con la de ningún bloque anterior.',
  mixedIndent:
    'La sangría cerca de la línea {line} mezcla tabuladores y espacios: usa solo espacios.',
  assignsInTest:
    'Un solo `=` da un valor a un nombre: para comparar en la línea {line}, escribe {instead}.',
  elseWithTest: '`else` no lleva condición: escribe {instead} en la línea {line}.',
  unclosedBracket: 'El {bracket} de la línea {line} nunca se cierra.',
  unopenedBracket: 'Al {bracket} de la línea {line} le falta su signo de apertura.',
  wrongBracket: 'El {open} de la línea {line} sigue abierto cuando llega un {close}.',
  unclosedText: 'Al texto que empieza en la línea {line} le faltan las comillas de cierre.',
  apostropheInText:
    'Un apóstrofo en la línea {line} cierra el texto antes de tiempo: pon el texto entre comillas dobles.',
  printNeedsBrackets: '`print` necesita paréntesis alrededor de lo que imprime: `print(…)`.',
  testNeedsBrackets: 'Lo que sigue a {word} en la línea {line} debe ir entre paréntesis.',
  needsBraces: 'En este lenguaje, un bloque va entre llaves, no después de dos puntos.',
  needsColonBlock: 'En Python, un bloque empieza con dos puntos y lleva sangría, sin llaves.',
  commentMark: 'En este lenguaje, un comentario empieza con {instead}, no con {word}.',
  needlessDeclaration: 'Python no necesita {word}: escribe solo el nombre y su valor.',
  declaredTwice: '{name} ya se declaró: para cambiar su valor, omite `let` o `const`.',
  returnOutside:
    '`return` solo funciona dentro de una función, y la línea {line} no está en ninguna.',
  awaitOutside: '`await` solo funciona dentro de una función si esta está marcada como `async`.',
});
