/** A row of Gino et al. 2021, Tables 6 and 7, after fib Model Code 2010. Existing structures have a range of β. */
export interface TargetRow {
  structure: 'New' | 'Existing';
  period: string;
  consequences: string;
  betas: number[];
}

export const TARGET_ROWS: TargetRow[] = [
  { structure: 'New', period: '50 years', consequences: 'low', betas: [3.1] },
  { structure: 'New', period: '50 years', consequences: 'moderate', betas: [3.8] },
  { structure: 'New', period: '50 years', consequences: 'high', betas: [4.3] },
  { structure: 'Existing', period: '50 years', consequences: '', betas: [3.1, 3.8] },
  { structure: 'Existing', period: '15 years', consequences: '', betas: [3.4, 4.1] },
  { structure: 'Existing', period: '1 year', consequences: '', betas: [4.1, 4.7] },
];

export interface BetaPreset {
  name: string;
  beta: number;
}

const consequenceClasses = (period: string, betas: number[]): BetaPreset[] =>
  betas.map((beta, index) => ({ name: `EN 1990 RC${index + 1}, ${period}`, beta }));

export const BETA_PRESETS: BetaPreset[] = [
  ...TARGET_ROWS.flatMap(({ structure, period, consequences, betas }) =>
    betas.map((beta, end) => ({
      name: `${structure}, ${period}, ${consequences || (end === 0 ? 'lower end' : 'upper end')}`,
      beta,
    })),
  ),
  ...consequenceClasses('50 years', [3.3, 3.8, 4.3]),
  ...consequenceClasses('1 year', [4.2, 4.7, 5.2]),
];
