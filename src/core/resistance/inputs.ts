import type { FormatId } from './formats';

export const SCATTER_SOURCES = ['strain', 'ecov', 'sampled'] as const;

export const SINGLE_ANALYSES = [
  'rMean',
  'rCharacteristic',
  'rDesign',
  'rGlobal',
  'rLowerFc',
  'rLowerFy',
] as const;

/** An analysis that gives one resistance. */
export type SingleAnalysis = (typeof SINGLE_ANALYSES)[number];

export type AnalysisId = SingleAnalysis | 'sample';

/** What the column lab analysed. */
export interface LabRun {
  /** Its `fingerprint`. */
  specimen: string;
  fc: number;
  fy: number;
  slender: boolean;
  /** How many of the runs failed. */
  failures: number;
  /** Whether the lab now holds another column. It is derived, and never stored. */
  outdated?: boolean;
}

/** Where results came from that the user did not type, and what they were run with. */
export interface Origin {
  kind: 'example' | 'labDesign' | 'labTest';
  label: string;
  /** Typing a result takes it off this list. */
  analyses: AnalysisId[];
  vC: number;
  vY: number;
  alphaBeta: number;
  lab: LabRun | null;
}

export interface StrainPoint {
  strainRatio: number;
  vRm: number;
  deltaRm: number | null;
}

export interface ResistanceInputs extends Record<SingleAnalysis, number | null> {
  format: FormatId;
  /** The format that gives V_R to the single global factor. */
  scatterSource: (typeof SCATTER_SOURCES)[number];
  vY: number;
  vRg: number;
  deltaR: number;
  eta: number;
  /** Whether the failure mode changes with the material values. */
  modeChange: boolean;
  /** Mean strengths, and how far Schlune's analyses lower them, in MPa. */
  fc: number;
  fy: number;
  deltaFc: number;
  deltaFy: number;
  lengthOverDepth: number | null;
  sample: number[];
  /** A label only: all resistances and the action share one unit. */
  unit: string;
  origin: Origin | null;
  strainPoints: StrainPoint[];
}

export const NO_RESULTS = {
  rMean: null,
  rCharacteristic: null,
  rDesign: null,
  rGlobal: null,
  rLowerFc: null,
  rLowerFy: null,
  sample: [],
  origin: null,
} satisfies Partial<ResistanceInputs>;

export const DEFAULT_RESISTANCE: ResistanceInputs = {
  ...NO_RESULTS,
  format: 'strain',
  scatterSource: 'strain',
  vY: 0.05,
  vRg: 0.05,
  deltaR: 1,
  eta: -0.4,
  modeChange: false,
  fc: 38,
  fy: 550,
  deltaFc: 8,
  deltaFy: 50,
  lengthOverDepth: null,
  unit: 'kN',
  strainPoints: [],
};

/** The analyses that have a result. */
export function enteredAnalyses(results: Pick<ResistanceInputs, AnalysisId>): AnalysisId[] {
  const singles = SINGLE_ANALYSES.filter((analysis) => results[analysis] !== null);
  return results.sample.length > 0 ? [...singles, 'sample'] : singles;
}
