import { work } from './main.ts';

void work();
