// Machine-translated into Spanish. See docs/translation.md.
import type { OUTPUT } from '../../catalogue/output';
import type { Part } from '../part';

export const output: Part<typeof OUTPUT> = () => ({
  printedNothing: 'Tu código no imprime nada, pero debería.',
  printedLine: 'La línea {line} de tu salida es {actual}, pero debería ser {expected}.',
  printedLineConcealed: 'La línea {line} de tu salida, {actual}, no es la esperada.',
  printedTooFew: 'Tu salida termina tras la línea {line}, pero debería continuar.',
  printedNext: 'La siguiente línea debería ser {expected}.',
  printedFirst: 'La primera línea debería ser {expected}.',
  printedTooMany: 'La línea {line} de tu salida, {actual}, sobra.',
  printedEmptyLine: 'La línea {line} de tu salida está vacía y sobra.',
  printedSkipsLine: 'En tu salida falta una línea antes de la línea {line}: {expected}.',
  printedSkipsLineConcealed: 'En tu salida falta una línea antes de la línea {line}.',
  printedSkipsEmptyLine: 'En tu salida falta una línea vacía antes de la línea {line}.',
  printedOutOfOrder: 'Imprimes las líneas correctas, pero en otro orden.',
  printedLineBreaks: 'El texto es correcto, pero está repartido en líneas de otra manera.',
  printedOnlyCase: 'Solo cambian las mayúsculas.',
  printedOnlySpacing: 'Solo cambian los espacios.',
  printedOnlyPunctuation: 'Solo cambia la puntuación.',
  printedOnlyCaseSpacing: 'Solo cambian las mayúsculas y los espacios.',
  printedOnlyCasePunctuation: 'Solo cambian las mayúsculas y la puntuación.',
  printedOnlySpacingPunctuation: 'Solo cambian los espacios y la puntuación.',
  printedOnlyForm: 'Solo cambian las mayúsculas, los espacios y la puntuación.',
  resultNotPrinted: 'Tu código termina con el valor {actual}, pero no lo imprime. Usa {print}.',
});
