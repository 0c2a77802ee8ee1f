export * from '../widgets/progress';
