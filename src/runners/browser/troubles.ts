/** Why a session may fail through no fault of the lesson's. The learner is told these as they are. */
export const TROUBLES = {
  cannotWait:
    'This code needs a service worker, which the browser does not allow on this page. ' +
    'Open the page over https, in a tab of its own, and allow it to store data.',
  notLoaded:
    'The code that runs exercises could not be loaded. Check your connection, and try again. ' +
    'If that does not help, reload the page.',
  updated: 'This site has been updated. Reload the page.',
} as const;
