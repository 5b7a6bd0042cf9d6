export { ConfigError } from './config-error.ts';
export { defineConfig, type Config, type Severity } from './config.ts';
export { createCourse, type Course, type CourseResult, type ProgramResult } from './course.ts';
export type { CourseViolation } from './judge.ts';
