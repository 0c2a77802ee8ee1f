import { AxeBuilder } from '@axe-core/playwright';

/** The serious and critical findings in Etude's own elements, as lines of text. */
export async function axeFindings(page, selector = '[class*="etude-"]:not([class*="jp-"])') {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`));
}
