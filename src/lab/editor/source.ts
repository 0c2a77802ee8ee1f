export * from '../widgets/source';
