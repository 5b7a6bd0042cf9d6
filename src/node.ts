export { findConfig } from './hosts/files/find-config.ts';
export { findInputs } from './hosts/files/find-inputs.ts';
export { createCourse, loadCourse } from './hosts/files/load-course.ts';
export { readSource, type Source } from './hosts/files/read-source.ts';
export { writeSource } from './hosts/files/write-source.ts';
