import type { JupyterFrontEnd, JupyterFrontEndPlugin } from '@jupyterlab/application';
import { IKernelClient, IKernelSpecs } from '@jupyterlite/services';

import { RUNTIME_FOLDER } from '../../lesson/site';
import { startRuntime } from '../runtime';
import type { Runtime } from '../runtime/model';
import { BrowserKernel } from './kernel';
import { filesFor, site, siteUrl } from './site';

function activate(app: JupyterFrontEnd, specs: IKernelSpecs, client: IKernelClient): void {
  const { sessions } = app.serviceManager;
  const kernels = new Map<string, BrowserKernel>();
  const start = (id: string, folder: string): Runtime => {
    const notebook = [...sessions.running()].find(one => one.kernel?.id === id)?.path;
    return startRuntime({ base: siteUrl(`${RUNTIME_FOLDER}/`), files: filesFor(folder, notebook) });
  };

  for (const spec of site.kernels) {
    specs.register({
      spec: { ...spec, argv: [], resources: {}, metadata: { etude: { route: 'direct' } } },
      create: async options => {
        const { id, location } = options;
        const kernel = new BrowserKernel(options, spec, () => start(id, location));
        kernels.set(id, kernel);
        kernel.disposed.connect(() => kernels.delete(id));
        return kernel;
      },
    });
  }

  // JupyterLite's own interrupt only cancels the cells that wait, and tells the kernel nothing.
  client.interrupt = async id => kernels.get(id)?.interrupt();
  // It also gives notebooks of one name one kernel. Jupyter names the session anew once it runs.
  const startNew = sessions.startNew.bind(sessions);
  sessions.startNew = (options, ...rest) => startNew({ ...options, name: options.path }, ...rest);
}

export const kernelPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-etude-site:kernel',
  description: 'Runs lessons in the browser, under the kernel names that they ask for.',
  autoStart: true,
  requires: [IKernelSpecs, IKernelClient],
  activate,
};
