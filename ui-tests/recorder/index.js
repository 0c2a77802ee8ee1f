import { ILessonEvents } from 'jupyterlab-etude';

export default {
  id: 'lesson-recorder:plugin',
  autoStart: true,
  requires: [ILessonEvents],
  activate(app, events) {
    const recorded = [];
    events.emitted.connect((_, event) => recorded.push(event));
    app.commands.addCommand('lesson-recorder:events', { execute: () => recorded });
  },
};
