export { refuseOwnFolders } from './out-folder';
export { prepareRelease, type Release, type ReleaseOptions } from './prepare';
export { writeRelease } from './write';
