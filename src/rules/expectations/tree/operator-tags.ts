/** What a `Primitive` can be. The spelling of `Greather` is Mulang's. */
export const OPERATOR_TAGS = [
  ...(['Plus', 'Minus', 'Multiply', 'Divide', 'Modulo', 'Power'] as const),
  ...(['Equal', 'NotEqual', 'Similar', 'NotSimilar', 'Same', 'NotSame', 'Hash'] as const),
  ...(['LessThan', 'LessOrEqualThan', 'GreatherThan', 'GreatherOrEqualThan'] as const),
  ...(['And', 'Or', 'Negation', 'Coalesce', 'In', 'Otherwise'] as const),
  ...(['BitwiseAnd', 'BitwiseOr', 'BitwiseXor'] as const),
  ...(['BitwiseLeftShift', 'BitwiseRightShift', 'BitwiseUnsignedRightShift'] as const),
  ...(['GetAt', 'SetAt', 'Size', 'Push', 'Slice'] as const),
  ...(['ForwardComposition', 'BackwardComposition'] as const),
  ...(['Absolute', 'Ceil', 'Floor', 'Round', 'Max', 'Min'] as const),
  ...([
    'AllSatisfy',
    'AnySatisfy',
    'Collect',
    'Count',
    'Detect',
    'DetectMax',
    'DetectMin',
  ] as const),
  ...(['Find', 'Flatten', 'Gather', 'Inject', 'Select'] as const),
];
