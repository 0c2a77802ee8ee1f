import type { RowFault } from '../values/mismatch';
import { listOf, type Value } from '../values/model';
import type { Wording } from './wording';

/** A difference in the make-up of a vector or a table, rather than in a cell. */
export function wordRowFault(fault: RowFault, subject: string, words: Wording): string {
  const list = (items: readonly Value[]): string =>
    words.value(items.length === 1 ? items[0] : listOf(items));

  switch (fault.kind) {
    case 'rows': {
      const [found, wanted] = [fault.found, fault.wanted].map(count =>
        count === 1 ? words.say('oneRow') : words.say('manyRows', { count }),
      );
      return words.say('rows', { subject, found, wanted });
    }
    case 'levels':
      return words.say('levels', { subject, found: fault.found, wanted: fault.wanted });
    case 'shape': {
      const [found, wanted] = [fault.found, fault.wanted].map(items =>
        words.value({ kind: 'list', type: 'tuple', items }),
      );
      return words.say('shape', { subject, found, wanted });
    }
    case 'missing-column':
      return words.conceal
        ? words.say('missingColumnConcealed', { subject })
        : words.say('missingColumn', { subject, member: words.value(fault.member) });
    case 'extra-column':
      return words.say('extraColumn', { subject, member: words.value(fault.member) });
    case 'groups': {
      const [found, wanted] = [list(fault.found), list(fault.wanted)];
      if (!fault.wanted.length) return words.say('stillGrouped', { subject, found });
      if (words.conceal || found === wanted) return words.say('groupedConcealed', { subject });
      return fault.found.length
        ? words.say('grouped', { subject, found, wanted })
        : words.say('notGrouped', { subject, wanted });
    }
    case 'categorical':
      return words.say(fault.wanted ? 'notCategorical' : 'categorical', { subject });
    case 'ordered':
      return words.say(fault.wanted ? 'notOrdered' : 'ordered', { subject });
    case 'category-order': {
      const [found, wanted] = [list(fault.found), list(fault.wanted)];
      return words.conceal
        ? words.say('categoryOrderConcealed', { subject, found })
        : words.say('categoryOrder', { subject, found, wanted });
    }
  }
}
