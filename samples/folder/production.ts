// Rules for a production build. They add to `simplify` and `print`, whose modules know nothing of them.
import { CONSTANT, literal, simplify, TEXT } from './fold';
import { print } from './print';

const member = <const Owner>(object: Owner, name: string) =>
  ({ type: 'MemberExpression', computed: false, object, property: { name } }) as const;

simplify
  .when([member(member({ name: 'process' }, 'env'), 'NODE_ENV')], () => literal('production'))
  .when([member(TEXT, 'length')], ({ object }) => literal(object.value.length))
  .when([{ type: 'LogicalExpression', operator: '&&', left: CONSTANT }], ({ left, right }) =>
    left.value ? right : left,
  );

// A type of node that the first module does not print.
print.when(
  [{ type: 'ArrayExpression' }],
  ({ elements }) => `[${elements.map((one) => (one ? print(one) : '')).join(', ')}]`,
);
