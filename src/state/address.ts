import { valueOrNull } from '../core/outcome';
import { dataOf } from './derived';
import { ALL_MODELS, setView, TAB_IDS, useView, type ViewState, warnOfAddress } from './view';
import { currentProject } from './work';

/** The keys of a fragment that hold work, as against a view of it. */
const WORK_KEYS = ['project', 'example', 'changes'];
const VIEW_KEYS = ['tab', 'page', 'model', 'updating', 'chart', 'note'];

const fragment = (): URLSearchParams => new URLSearchParams(window.location.hash.slice(1));

export const addressHoldsWork = (): boolean => fragment().has('project') || fragment().has('example');

/** What the user is looking at, as the keys of a fragment. The opening view has none. */
export function viewFragment({ tab, pages, showing, enlarged, dialog }: ViewState): string {
  const opening = tab === 'model' && (pages.model ?? 'overview') === 'overview';
  const values = {
    tab: opening ? null : tab,
    page: opening ? null : pages[tab],
    model: showing.model,
    updating: showing.updating ? '1' : null,
    chart: enlarged,
    note: dialog === 'report' ? '1' : null,
  };
  const present = Object.entries(values).filter(
    (pair): pair is [string, string] => typeof pair[1] === 'string',
  );
  return new URLSearchParams(present).toString();
}

/** Null where the fragment is damaged. A page and a chart are checked by the tab that holds them. */
function viewOf(keys: URLSearchParams): Partial<ViewState> | null {
  const named = keys.get('tab') === 'check' ? 'resistance' : (keys.get('tab') ?? 'model');
  const tab = TAB_IDS.find((id) => id === named);
  const model = keys.get('model');
  const models = valueOrNull(dataOf(currentProject()).calibration)?.models ?? [];
  if (!tab || [...keys.keys()].some((key) => !VIEW_KEYS.includes(key) && !WORK_KEYS.includes(key)))
    return null;
  if (model !== null && !models.some(({ name }) => name === model)) return null;
  return {
    tab,
    pages: { ...useView.getState().pages, [tab]: keys.get('page') ?? undefined },
    showing: model === null ? ALL_MODELS : { model, updating: keys.has('updating') },
    enlarged: keys.get('chart'),
    dialog: keys.has('note') ? 'report' : null,
  };
}

let following = false;

function write(method: 'pushState' | 'replaceState'): void {
  const { pathname, search } = window.location;
  const keys = viewFragment(useView.getState());
  try {
    window.history[method](null, '', pathname + search + (keys && `#${keys}`));
  } catch {
    // Safari limits how often the address may change. The view itself is right regardless.
  }
}

/** Shows the view in the address, after `open` has opened any work in it, and leaves the view alone there. */
export function followAddress(open?: () => void): void {
  const keys = fragment();
  following = true;
  try {
    open?.();
    const view = viewOf(keys);
    if (view) setView(view);
    else if (useView.getState().message?.tone !== 'error') warnOfAddress();
  } finally {
    following = false;
    write('replaceState');
  }
}

/** From now on each view is a step of the browser's history. */
export function startAddress(): void {
  if (!addressHoldsWork()) followAddress();
  window.addEventListener('popstate', () => addressHoldsWork() || followAddress());
  let pending = false;
  useView.subscribe((view, before) => {
    if (following || pending || viewFragment(view) === viewFragment(before)) return;
    // One action may set several parts of the view, and is one step.
    pending = true;
    queueMicrotask(() => {
      pending = false;
      const now = useView.getState();
      if (viewFragment(now) !== viewFragment(before))
        write(now.message?.ofAddress && now.message !== before.message ? 'replaceState' : 'pushState');
    });
  });
}
