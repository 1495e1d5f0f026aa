import type { ReactNode } from 'react';
import { Rich } from './Rich';

interface Props {
  title: string;
  wide?: boolean;
  tools?: ReactNode;
  children: ReactNode;
}

export function Card({ title, wide, tools, children }: Props): ReactNode {
  return (
    <section className={wide ? 'card wide' : 'card'}>
      <header>
        <h2>
          <Rich text={title} />
        </h2>
        {tools}
      </header>
      {children}
    </section>
  );
}
