import type { Rule } from '../finding';
import { formatFindings } from './formatFindings';
import { modelFactorFindings } from './modelFactorFindings';
import { reliabilityFindings } from './reliabilityFindings';
import { solverFindings } from './solverFindings';
import { sourceFindings } from './sourceFindings';
import { staleResults } from './staleResults';
import { tableFindings } from './tableFindings';
import { thetaFindings } from './thetaFindings';

export const RULES: Rule[] = [
  staleResults,
  sourceFindings,
  solverFindings,
  reliabilityFindings,
  formatFindings,
  tableFindings,
  thetaFindings,
  modelFactorFindings,
];
