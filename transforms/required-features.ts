export { reportFeatures as default } from '../src/codemod/report-features.ts';
