import { loopTransform } from '../src/codemod/loop-transform.ts';

export default loopTransform(['do-while']);
