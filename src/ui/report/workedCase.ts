import type { CaseDesign } from '../../core/loadCases/caseDesign';
import type { Results } from '../../core/results';

/** The load case whose working the note and the workbook give, whichever is selected on the page. */
export const workedCase = ({ governing, cases }: Results): CaseDesign => governing ?? cases[0];
