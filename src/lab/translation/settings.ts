import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { TranslationBundle } from '@jupyterlab/translation';

/**
 * The server translates settings schemas from language packs alone, so ours are translated in the
 * registry, and again whenever it has fetched one anew.
 */
export function translateSettings(registry: ISettingRegistry, trans: TranslationBundle): void {
  const translateWithin = (node: object): void => {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value === 'object' && value) translateWithin(value);
      else if (typeof value === 'string' && (key === 'title' || key === 'description')) {
        Object.assign(node, { [key]: trans._p('schema', value) });
      }
    }
  };
  const translate = (id: string): void => {
    if (id.startsWith('jupyterlab-etude:')) translateWithin(registry.plugins[id]?.schema ?? {});
  };
  Object.keys(registry.plugins).forEach(translate);
  registry.pluginChanged.connect((_, id) => translate(id));
}
