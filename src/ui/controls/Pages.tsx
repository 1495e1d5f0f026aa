import type { ComponentType, ReactNode } from 'react';
import { Suspense } from 'react';
import { goTo, type TabId, useView } from '../../state/view';
import { Segments } from './Choice';

export interface Page {
  id: string;
  label: string;
  Content: ComponentType;
  /** Controls that stand beside the list of pages. */
  Tools?: ComponentType;
}

/** The pages of one tab. The first is the simple one; the others lie one step deeper. */
export function Pages({ tab, pages }: { tab: TabId; pages: Page[] }): ReactNode {
  const chosen = useView((view) => view.pages[tab]);
  const { id, Content, Tools } = pages.find((page) => page.id === chosen) ?? pages[0];
  return (
    <>
      <div className="toolbar">
        <Segments
          label="Pages of this tab"
          value={id}
          options={pages.map((page) => ({ value: page.id, label: page.label }))}
          onChange={(page) => goTo(tab, page)}
        />
        {Tools && <Tools />}
      </div>
      <Suspense>
        <Content />
      </Suspense>
    </>
  );
}
