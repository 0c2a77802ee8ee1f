// Machine-translated into German. See docs/translation.md.
import type { TABLES } from '../../catalogue/tables';
import type { Part } from '../part';

export const tables: Part<typeof TABLES> = () => ({
  otherClass: '{subject} hat den Typ {found}, sollte aber den Typ {wanted} haben.',
  notTable: '{subject} ist {actual}, sollte aber eine Tabelle sein.',
  notTableOfType: '{subject} ist {actual}, sollte aber eine Tabelle vom Typ {type} sein.',
  notObjects: '{subject} ist {actual}, sollte aber ein Array mit einem Objekt pro Zeile sein.',
  notDicts: '{subject} ist {actual}, sollte aber eine Liste mit einem Dictionary pro Zeile sein.',
  notVector: '{subject} ist {actual}, sollte aber eine Liste oder ein Array von Werten sein.',

  rowsDiffer: 'Insgesamt weichen {count} Zeilen ab.',
  moreRowsDiffer: 'Mehr als {count} Zeilen weichen ab.',
  valuesDiffer: 'Insgesamt weichen {count} Werte ab.',
  moreValuesDiffer: 'Mehr als {count} Werte weichen ab.',
  firstOnes: 'Die Tabelle zeigt die ersten davon.',
  numberFromZero: 'Die Werte stimmen. `reset_index(drop=True)` nummeriert die Zeilen wieder ab 0.',
  keepNumbers: 'Die Werte stimmen, aber jede Zeile sollte ihre bisherige Nummer behalten.',

  rowOrder: '{subject} hat die richtigen Zeilen, aber in der falschen Reihenfolge.',
  valueOrder: '{subject} hat die richtigen Werte, aber in der falschen Reihenfolge.',
  reversedOrder: 'Bei dir stehen sie genau andersherum.',
  ascendingBy: 'Sie sollten aufsteigend nach {column} sortiert sein.',
  descendingBy: 'Sie sollten absteigend nach {column} sortiert sein.',
  ascendingLabels: 'Sie sollten aufsteigend nach ihren Beschriftungen sortiert sein.',
  descendingLabels: 'Sie sollten absteigend nach ihren Beschriftungen sortiert sein.',
  ascending: 'Sie sollten aufsteigend sortiert sein.',
  descending: 'Sie sollten absteigend sortiert sein.',

  otherRows: '{subject} hat nicht die erwarteten Zeilen.',
  otherValues: '{subject} hat nicht die erwarteten Werte.',
  extraRow: 'Eine Zeile ist zu viel.',
  extraRows: '{count} Zeilen sind zu viel.',
  missingRow: 'Eine Zeile fehlt.',
  missingRows: '{count} Zeilen fehlen.',
  extraValues: 'Zu viel: {values}.',
  missingValues: 'Es fehlt: {values}.',

  gridRow: 'Zeile',
  gridPlace: 'Stelle',
  gridLabel: 'Beschriftung',
  gridValue: 'Wert',
  gridYours: 'Bei dir',
  gridExpected: 'Erwartet',
  gridExtra: 'Zu viel',
  gridMissing: 'Fehlt',
  gridNarrowed: 'Einige Spalten werden nicht angezeigt.',
});
