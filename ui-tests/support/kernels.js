import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Registers IRkernel from its own package, wherever the user's Jupyter may have it. */
export function installRKernel(folder) {
  const ask = 'cat(system.file("kernelspec", package = "IRkernel", mustWork = TRUE))';
  const spec = execFileSync('Rscript', ['-e', ask], { encoding: 'utf8' });
  cpSync(spec, path.join(folder, 'ir'), { recursive: true, dereference: true });
}

/** Registers the kernels on which exercises cannot run, or not yet. */
export function installOddKernels(folder) {
  const ask = 'import sysconfig; print(sysconfig.get_path("purelib"))';
  const packages = execFileSync('python', ['-c', ask], { encoding: 'utf8' }).trim();
  const withoutEtude = path.join(folder, '../packages');
  mkdirSync(withoutEtude);
  for (const name of readdirSync(packages).filter(one => !one.includes('jupyterlab_etude'))) {
    symlinkSync(path.join(packages, name), path.join(withoutEtude, name));
  }
  const bare = [path.join(__dirname, 'bare_kernel.py')];
  const kernels = {
    'other-language': { display_name: 'Scheme', language: 'scheme', program: bare },
    'other-python': { display_name: 'Other Python', language: 'python', program: bare },
    // With -S, Python has only the packages on its PYTHONPATH.
    'conda-env-course-py': {
      display_name: 'Course',
      language: 'python',
      program: ['-S', '-m', 'ipykernel_launcher'],
      env: { PYTHONPATH: withoutEtude },
    },
  };
  for (const [name, { program, ...spec }] of Object.entries(kernels)) {
    const argv = ['python', ...program, '-f', '{connection_file}'];
    mkdirSync(path.join(folder, name), { recursive: true });
    writeFileSync(path.join(folder, name, 'kernel.json'), JSON.stringify({ ...spec, argv }));
  }
}
