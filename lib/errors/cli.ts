// The texts that the command shares with the library.
export { fieldNote, type Weakness } from './field-notes';
