// Machine-translated into German. See docs/translation.md.
import type { CODE } from '../../catalogue/code';
import type { Part } from '../part';

export const code: Part<typeof CODE> = () => ({
  codeReplace: 'In Zeile {line} sollte {expected} statt {found} stehen.',
  codeReplaceConcealed: 'In Zeile {line} wurde etwas anderes als {found} erwartet.',
  codeLiteralConcealed: 'In Zeile {line} ist {found} nicht der richtige Wert.',
  codeName: 'In Zeile {line} verwendest du {found}, erwartet wurde aber {expected}.',
  codeNameConcealed: 'In Zeile {line} ist {found} nicht der richtige Name.',
  codeCall: 'In Zeile {line} rufst du {found} auf, erwartet wurde aber {expected}.',
  codeCallConcealed: 'In Zeile {line} ist {found} nicht der richtige Aufruf.',
  codeOperator: 'In Zeile {line} sollte der Operator {expected} statt {found} stehen.',
  codeOperatorConcealed: 'In Zeile {line} ist {found} nicht der richtige Operator.',
  codeOperandOrder: 'In Zeile {line} sollten die beiden Seiten von {found} die Plätze tauschen.',
  codeOther: 'In Zeile {line} hast du {found} geschrieben, erwartet wurde aber {expected}.',
  codeLacking: 'In Zeile {line} fehlt {expected}.',
  codeLackingConcealed: 'In Zeile {line} fehlt etwas.',
  codeUnwanted: 'In Zeile {line} ist {found} zu viel.',
  codeParameters:
    'In Zeile {line} lauten die Parameter {found}, sie sollten aber {expected} lauten.',
  codeParametersConcealed: 'In Zeile {line} sind die Parameter {found} nicht die erwarteten.',
  codeMissingCall: 'In Zeile {line} sollte {found} an {call} übergeben werden.',
  codeMissingCallConcealed: 'In Zeile {line} sollte {found} an eine Funktion übergeben werden.',
  codeExtraCall: 'In Zeile {line} ist der Aufruf von {call} zu viel.',
  codeMissingReturn: 'In Zeile {line} sollte die Funktion ihren Wert mit `return` zurückgeben.',

  codeExtraStatement: 'Zeile {line}, {found}, ist zu viel.',
  codeMisplacedStatement: 'Zeile {line}, {found}, kommt zu früh.',
  codeWrongBlock: 'Zeile {line}, {found}, steht im falschen Block.',
  codeBelongsInside: 'Zeile {line}, {found}, gehört in den Block darüber.',
  codeBelongsOutside: 'Zeile {line}, {found}, gehört hinter den Block, in dem sie steht.',
  codeIndentation: 'Sieh dir ihre Einrückung an.',
  codeMissingBefore: 'Vor Zeile {line} fehlt eine Zeile.',
  codeMissingAfter: 'Nach Zeile {line} fehlt eine Zeile.',
  codeMissingWithin: 'In dem Teil, der in Zeile {line} beginnt, fehlt eine Zeile.',
  codeMissingLine: 'Sie sollte {expected} lauten.',

  codeMissingArgument: 'In Zeile {line} braucht {call} noch das Argument {expected}.',
  codeMissingArgumentConcealed: 'In Zeile {line} braucht {call} noch ein Argument.',
  codeSurplusArgument: 'In Zeile {line} sollte {call} das Argument {found} nicht bekommen.',
  codeRepeatedArgument: 'In Zeile {line} bekommt {call} das Argument {name} zweimal.',
  codeMisnamedArgument:
    'In Zeile {line} sollte das Argument {name} von {call} den Namen {wanted} haben.',
  codeMisnamedArgumentConcealed:
    'In Zeile {line} ist {name} nicht das richtige Argument für {call}.',
  codeArgumentOrder: 'In Zeile {line} stehen die Argumente von {call} in der falschen Reihenfolge.',

  codeMissingStep: 'In Zeile {line} fehlt nach {after} der Schritt {step}.',
  codeMissingStepConcealed: 'In Zeile {line} fehlt nach {after} ein Schritt.',
  codeExtraStep: 'In Zeile {line} ist der Schritt {step} zu viel.',
  codeMisplacedStep: 'In Zeile {line} sollte der Schritt {step} nach {after} kommen.',
  codeMisplacedStepConcealed: 'In Zeile {line} kommt der Schritt {step} zu früh.',

  codeUnreadable:
    'Dein Code ist zu tief verschachtelt oder zu ungewöhnlich für einen Vergleich. Vereinfache ihn.',
});
