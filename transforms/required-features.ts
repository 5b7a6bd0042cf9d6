export { reportFeatures as default } from '../src/hosts/jscodeshift/report-features.ts';
