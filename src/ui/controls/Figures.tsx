import type { ReactNode } from 'react';
import type { TermId } from '../glossary/glossary';
import { Term } from '../glossary/Term';
import { Rich } from './Rich';

/** The name is typeset. With a `term` it opens that definition; `id` is the value's. */
export type Figure = [name: string, value: string, more?: { term?: TermId; id?: string }];

/** A few results in a row. */
export function Figures({ figures, className = '' }: { figures: Figure[]; className?: string }): ReactNode {
  return (
    <dl className={`figures ${className}`}>
      {figures.map(([name, value, { term, id } = {}]) => (
        <div key={name}>
          <dt>{term ? <Term id={term} text={name} /> : <Rich text={name} />}</dt>
          <dd id={id}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
