import { reap } from './cleanup';

reap(process.argv[2]);
