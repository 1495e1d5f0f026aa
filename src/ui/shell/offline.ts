import { registerSW } from 'virtual:pwa-register';
import { create } from 'zustand';
import { allSaved } from '../../state/autosave';

/** Holds the way to take an update once one is waiting. The page never reloads by itself. */
export const useUpdate = create<{ apply: (() => void) | null }>(() => ({ apply: null }));

export function startOffline(): void {
  if (!window.location.protocol.startsWith('http')) return;
  let asked = false;
  const reload = (): void => void allSaved().then(() => window.location.reload());
  const activate = registerSW({
    onNeedRefresh: () =>
      useUpdate.setState({
        apply: () => {
          asked = true;
          navigator.serviceWorker.addEventListener('controllerchange', reload);
          void activate();
        },
      }),
    // Another tab has taken the update, and this one follows when its user is ready.
    onNeedReload: () => asked || useUpdate.setState({ apply: reload }),
  });
}
