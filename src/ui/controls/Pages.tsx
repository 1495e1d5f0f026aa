import type { ComponentType, ReactNode } from 'react';
import { Suspense, useEffect } from 'react';
import { goTo, type TabId, useView, warnOfAddress } from '../../state/view';
import { Segments } from './Choice';

export interface Page {
  id: string;
  label: string;
  Content: ComponentType;
  /** Controls that stand beside the list of pages. */
  Tools?: ComponentType;
}

/** Once a page is drawn, tells whether it and its enlarged chart are what the address asked for. */
function AddressCheck({ known }: { known: boolean }): ReactNode {
  const enlarged = useView((view) => view.enlarged);
  useEffect(() => {
    if (!known || (enlarged && !document.getElementById(`chart-${enlarged}`))) warnOfAddress();
  }, [known, enlarged]);
  return null;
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
        <AddressCheck key={id} known={chosen === undefined || chosen === id} />
      </Suspense>
    </>
  );
}
