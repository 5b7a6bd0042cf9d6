import { loopTransform } from '../src/hosts/jscodeshift/loop-transform.ts';

export default loopTransform(['for', 'for-of', 'for-in']);
