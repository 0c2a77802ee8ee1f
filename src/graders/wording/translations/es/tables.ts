// Machine-translated into Spanish. See docs/translation.md.
import type { TABLES } from '../../catalogue/tables';
import type { Part } from '../part';

export const tables: Part<typeof TABLES> = () => ({
  otherClass: '{subject} es de tipo {found}, pero debería ser de tipo {wanted}.',
  notTable: '{subject} es {actual}, pero debería ser una tabla.',
  notTableOfType: '{subject} es {actual}, pero debería ser una tabla de tipo {type}.',
  notObjects: '{subject} es {actual}, pero debería ser un array con un objeto por fila.',
  notDicts: '{subject} es {actual}, pero debería ser una lista con un diccionario por fila.',
  notVector: '{subject} es {actual}, pero debería ser una lista o un array de valores.',

  rowsDiffer: 'En total, hay {count} filas distintas.',
  moreRowsDiffer: 'Hay más de {count} filas distintas.',
  valuesDiffer: 'En total, hay {count} valores distintos.',
  moreValuesDiffer: 'Hay más de {count} valores distintos.',
  firstOnes: 'La tabla muestra las primeras diferencias.',
  numberFromZero:
    'Los valores son correctos. `reset_index(drop=True)` vuelve a numerar las filas desde 0.',
  keepNumbers: 'Los valores son correctos, pero cada fila debería conservar el número que tenía.',

  rowOrder: '{subject} tiene las filas correctas, pero en otro orden.',
  valueOrder: '{subject} tiene los valores correctos, pero en otro orden.',
  reversedOrder: 'Tu orden está al revés.',
  ascendingBy: 'Deberían ir en orden ascendente de {column}.',
  descendingBy: 'Deberían ir en orden descendente de {column}.',
  ascendingLabels: 'Deberían ir en orden ascendente de sus etiquetas.',
  descendingLabels: 'Deberían ir en orden descendente de sus etiquetas.',
  ascending: 'Deberían ir en orden ascendente.',
  descending: 'Deberían ir en orden descendente.',

  otherRows: '{subject} no tiene las filas esperadas.',
  otherValues: '{subject} no tiene los valores esperados.',
  extraRow: 'Sobra una fila.',
  extraRows: 'Sobran {count} filas.',
  missingRow: 'Falta una fila.',
  missingRows: 'Faltan {count} filas.',
  extraValues: 'Sobra: {values}.',
  missingValues: 'Falta: {values}.',

  gridRow: 'Fila',
  gridPlace: 'Posición',
  gridLabel: 'Etiqueta',
  gridValue: 'Valor',
  gridYours: 'Lo tuyo',
  gridExpected: 'Lo esperado',
  gridExtra: 'Sobra',
  gridMissing: 'Falta',
  gridNarrowed: 'Algunas columnas no se muestran.',
});
