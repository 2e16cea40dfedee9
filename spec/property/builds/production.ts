// The core as a production bundle for browsers has it.
import { bundle } from '../../support/bundle';

new Function('module', bundle("export * from 'binary-traits';", { format: 'cjs' }))(module);
