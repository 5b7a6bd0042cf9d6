import { loadBundle, WORKER_CODE_CACHE } from './load-bundle.ts';

void loadBundle(__dirname, WORKER_CODE_CACHE).work();
