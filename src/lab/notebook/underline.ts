export * from '../widgets/underline';
