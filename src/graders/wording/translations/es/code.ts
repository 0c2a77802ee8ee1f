// Machine-translated into Spanish. See docs/translation.md.
import type { CODE } from '../../catalogue/code';
import type { Part } from '../part';

export const code: Part<typeof CODE> = () => ({
  codeReplace: 'En la línea {line}, {found} debería ser {expected}.',
  codeReplaceConcealed: 'En la línea {line}, {found} no es lo que se esperaba.',
  codeLiteralConcealed: 'En la línea {line}, {found} no es el valor correcto.',
  codeName: 'En la línea {line}, usas {found} donde se esperaba {expected}.',
  codeNameConcealed: 'En la línea {line}, {found} no es el nombre correcto.',
  codeCall: 'En la línea {line}, llamas a {found} donde se esperaba {expected}.',
  codeCallConcealed: 'En la línea {line}, {found} no es la llamada correcta.',
  codeOperator: 'En la línea {line}, el operador {found} debería ser {expected}.',
  codeOperatorConcealed: 'En la línea {line}, {found} no es el operador correcto.',
  codeOperandOrder: 'En la línea {line}, hay que intercambiar los dos lados de {found}.',
  codeOther: 'En la línea {line}, escribiste {found} donde se esperaba {expected}.',
  codeLacking: 'En la línea {line}, falta {expected}.',
  codeLackingConcealed: 'En la línea {line}, falta algo.',
  codeUnwanted: 'En la línea {line}, sobra {found}.',
  codeParameters: 'En la línea {line}, los parámetros son {found}, pero deberían ser {expected}.',
  codeParametersConcealed: 'En la línea {line}, los parámetros {found} no son los esperados.',
  codeMissingCall: 'En la línea {line}, hay que pasar {found} a {call}.',
  codeMissingCallConcealed: 'En la línea {line}, hay que pasar {found} a una función.',
  codeExtraCall: 'En la línea {line}, sobra la llamada a {call}.',
  codeMissingReturn: 'En la línea {line}, la función debería devolver su valor con `return`.',

  codeExtraStatement: 'La línea {line}, {found}, sobra.',
  codeMisplacedStatement: 'La línea {line}, {found}, aparece demasiado pronto.',
  codeWrongBlock: 'La línea {line}, {found}, está en el bloque equivocado.',
  codeBelongsInside: 'La línea {line}, {found}, debe ir dentro del bloque de arriba.',
  codeBelongsOutside: 'La línea {line}, {found}, debe ir después del bloque en el que está.',
  codeIndentation: 'Revisa su sangría.',
  codeMissingBefore: 'Falta una línea antes de la línea {line}.',
  codeMissingAfter: 'Falta una línea después de la línea {line}.',
  codeMissingWithin: 'Falta una línea en la parte que empieza en la línea {line}.',
  codeMissingLine: 'Debería ser {expected}.',

  codeMissingArgument: 'En la línea {line}, {call} también necesita el argumento {expected}.',
  codeMissingArgumentConcealed: 'En la línea {line}, {call} necesita un argumento más.',
  codeSurplusArgument: 'En la línea {line}, {call} no debería recibir el argumento {found}.',
  codeRepeatedArgument: 'En la línea {line}, {call} recibe dos veces el argumento {name}.',
  codeMisnamedArgument:
    'En la línea {line}, el argumento {name} de {call} debería llamarse {wanted}.',
  codeMisnamedArgumentConcealed:
    'En la línea {line}, {name} no es el argumento correcto para {call}.',
  codeArgumentOrder: 'En la línea {line}, los argumentos de {call} no están en el orden correcto.',

  codeMissingStep: 'En la línea {line}, falta el paso {step} después de {after}.',
  codeMissingStepConcealed: 'En la línea {line}, falta un paso después de {after}.',
  codeExtraStep: 'En la línea {line}, sobra el paso {step}.',
  codeMisplacedStep: 'En la línea {line}, el paso {step} debería ir después de {after}.',
  codeMisplacedStepConcealed: 'En la línea {line}, el paso {step} aparece demasiado pronto.',

  codeUnreadable:
    'Tu código está demasiado anidado, o es demasiado inusual, para compararlo. Simplifícalo.',
});
