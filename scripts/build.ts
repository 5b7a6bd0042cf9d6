import { buildPackage, CHECKOUT } from './build-package.ts';

buildPackage(CHECKOUT);
