export { refuseIfTooLarge } from './parcel';
export { connect } from './redis';
export { RemoteGraders } from './remote-graders';
export { QueueWorker } from './worker';
