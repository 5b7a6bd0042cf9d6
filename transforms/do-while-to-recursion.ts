import { loopTransform } from '../src/hosts/jscodeshift/loop-transform.ts';

export default loopTransform(['do-while']);
