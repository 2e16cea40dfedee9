import type { Primitive } from './basics';
import type { Bearer, Matched } from './patterns';

/**
 * Includes `true` unless no value of type `Declared` can match the pattern `P`. Two object types
 * always can, since a subclass of one may implement the other.
 */
export type Overlaps<Declared, P> = [Declared] extends [never] ? true : Meets<Declared, Matched<P>>;

type Meets<Declared, Match> = unknown extends Declared | Match
  ? true
  : Match extends Bearer<unknown>
    ? true
    : // Only a bare trait with no shape admits these, and it admits `null` too.
      [string | number] extends [Match]
      ? true
      : MembersMeet<Declared, Match>;

type MembersMeet<Declared, Match> = Declared extends Match
  ? true
  : Match extends Declared
    ? true
    : Declared extends Primitive
      ? false
      : Match extends Primitive
        ? false
        : true;
