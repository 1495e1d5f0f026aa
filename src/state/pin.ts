import { create } from 'zustand';
import { fail, type Outcome } from '../core/outcome';
import type { Results } from '../core/results';
import { resultsOf } from './derived';
import { currentProject } from './work';

/** The results kept for comparison. They outlast any change of the work, but not a reload. */
export const usePin = create<{ baseline: Results | null }>(() => ({ baseline: null }));

export const useBaseline = (): Results | null => usePin(({ baseline }) => baseline);

/** The γR that the selected load case had. Of several pinned cases, no other stands in for it. */
export function pinnedGammaR({ cases }: Results, { selected }: Results): Outcome<number> {
  const same =
    cases.length === 1 ? cases[0] : cases.find(({ loadCase }) => loadCase.name === selected.loadCase.name);
  return same?.design.gammaR ?? fail('This load case was not pinned.');
}

export function togglePin(): void {
  usePin.setState(({ baseline }) => ({ baseline: baseline ? null : resultsOf(currentProject()) }));
}
