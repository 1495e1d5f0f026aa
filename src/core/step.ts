/** One line of a calculation, as a checking engineer reads it: symbol = formula = numbers = result. */
export interface Step {
  symbol: string;
  formula: string;
  numbers: string;
  result: string;
  source: string;
}

export function step(symbol: string, formula: string, numbers: string, result: string, source: string): Step {
  return { symbol, formula, numbers, result, source };
}
