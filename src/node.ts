export { findInputs } from './files/find-inputs.ts';
export { readSource, type Source } from './files/read-source.ts';
export { writeSource } from './files/write-source.ts';
