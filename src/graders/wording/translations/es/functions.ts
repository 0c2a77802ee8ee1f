// Machine-translated into Spanish. See docs/translation.md.
import type { FUNCTIONS } from '../../catalogue/functions';
import type { Part } from '../part';

export const functions: Part<typeof FUNCTIONS> = () => ({
  fnNotAFunction: '{name} debería ser una función, pero es {actual}.',
  fnNoParameters: 'Tu función no tiene parámetros, así que no se puede llamar como {call}.',
  fnOneParameter: 'Tu función tiene un parámetro, {names}, así que no se puede llamar como {call}.',
  fnManyParameters:
    'Tu función tiene {count} parámetros, {names}, así que no se puede llamar como {call}.',
  fnUnknownKeyword:
    'Tu función no tiene el parámetro {name}, así que no se puede llamar como {call}.',
  fnNeedsArgument:
    'Tu función necesita un valor para {name}, así que no se puede llamar como {call}.',
  fnKeywordClash: 'Tu función no se puede llamar como {call}. Revisa el orden de sus parámetros.',

  fnRaised: '{call} se detiene con un error: {error}',
  fnRaisedOnLine: '{call} se detiene con un error en la línea {line}: {error}',
  fnShouldRaise: '{call} debería lanzar {expected}, pero no lanza ningún error.',
  fnShouldRaiseConcealed: '{call} debería lanzar un error, pero no lo hace.',
  fnOtherError: 'Debería lanzar {expected} en su lugar.',
  fnOtherErrorConcealed: 'Debería lanzar un error, pero no de este tipo.',

  fnReturns: '{call} devuelve {actual}, pero debería devolver {expected}.',
  fnReturnsConcealed: '{call} devuelve {actual}, que no es el valor esperado.',
  fnWrongResult: '{call} no devuelve el valor correcto.',
  fnYields: '{call} genera {actual}, pero debería generar {expected}.',
  fnYieldsConcealed: '{call} genera {actual}, que no son los valores esperados.',
  fnWrongYield: '{call} no genera los valores correctos.',
  fnReturnsNothing: '{call} no devuelve nada, pero debería devolver {expected}.',
  fnReturnsNothingConcealed: '{call} no devuelve nada, pero debería devolver un valor.',
  fnNoReturn: 'Usa `return` para devolver un valor.',
  fnReturnMissed: 'Comprueba que esta llamada llega a un `return` con un valor.',
  fnShouldReturnNothing: '{call} devuelve {actual}, pero no debería devolver nada.',
  fnPrintsResult:
    '{call} imprime su respuesta, pero no la devuelve. Imprimir solo muestra un valor: usa `return` para devolverlo.',
  fnReturnsOutput:
    '{call} devuelve {actual} y no imprime nada, pero debería imprimir su respuesta.',
  fnShouldBeAsync:
    '{call} debería dar su resultado de forma asíncrona. Marca tu función como `async`.',
  fnShouldNotBeAsync:
    '{call} debería dar su resultado de inmediato, pero el tuyo hay que esperarlo. Tu función no debería ser `async`.',
  fnShouldYield: '{call} devuelve {actual}, pero debería dar sus valores uno a uno, con `yield`.',
  fnShouldNotYield:
    '{call} da un generador o un iterador, pero debería devolver un valor ya calculado.',

  fnChangesArgument:
    '{call} cambia su argumento {before} a {after}, pero debería dejarlo como está. Trabaja con una copia.',
  fnChangesArgumentUnseen:
    '{call} cambia su argumento {before}, pero debería dejarlo como está. Trabaja con una copia.',
  fnChangesInsteadOfReturning:
    '{call} cambia su argumento y no devuelve nada, pero debería dejarlo como está y devolver un valor nuevo.',
  fnKeepsArgument: '{call} deja su argumento {before} como está, pero debería cambiarlo.',
  fnArgumentAfter: 'Después debería ser {expected}.',
  fnReturnsInsteadOfChanging: 'Cambia el propio argumento en vez de devolver un valor nuevo.',
  fnWrongChange: '{call} no cambia su argumento de la forma correcta.',

  fnPrintsNothing: '{call} no imprime nada, pero debería.',
  fnWrongOutput: '{call} no imprime el texto correcto.',
  fnRandom:
    'La comprobación fija los números aleatorios, así que genéralos de la forma y en el orden que describe el ejercicio.',

  fnEndless:
    'Tiempo agotado: {call} no terminó dentro del límite de {seconds} s. Busca un bucle que no termine nunca.',
  fnSlow:
    'Tiempo agotado: tu función es demasiado lenta. El límite de {seconds} s se agotó durante {call}.',
  fnHalted: '{call} no pudo terminar.',
});
