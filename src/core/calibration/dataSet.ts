/** One solution strategy's results. Arrays have one entry a test, and NaN where the test has none. */
export interface ModelSeries {
  name: string;
  theta: Float64Array;
  /** In the experiment's unit; null where the table gave θ alone. */
  prediction: Float64Array | null;
}

export interface Covariate {
  name: string;
  values: Float64Array;
}

export interface Grouping {
  name: string;
  values: string[];
}

/** Benchmark tests and the models' results for them. */
export interface DataSet {
  /** A test's identity: the index of its first row in the table. Names may repeat; ids do not. */
  ids: number[];
  names: string[];
  /** Unit of the experiment and the predictions; empty where the table names none. */
  unit: string;
  experiment: Float64Array | null;
  /** Model names are unique. */
  models: ModelSeries[];
  covariates: Covariate[];
  groups: Grouping[];
}
