/** The JupyterLite extension that a site carries beside the main one. */
import { buttonsPlugin } from './buttons';
import { editionsPlugin } from './editions';
import { kernelPlugin } from './kernel-plugin';
import { savingPlugin } from './saving';

export default [buttonsPlugin, editionsPlugin, kernelPlugin, savingPlugin];
