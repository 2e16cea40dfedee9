// The CommonJS entry point. A shared class would be exported by a getter, which Jest cannot mock.
import * as algebra from './index';

export * from './index';
export const { Functor, Monad, Monoid } = algebra;
