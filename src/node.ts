export { findConfig } from './files/find-config.ts';
export { findInputs } from './files/find-inputs.ts';
export { createCourse, loadCourse } from './files/load-course.ts';
export { readSource, type Source } from './files/read-source.ts';
export { writeSource } from './files/write-source.ts';
