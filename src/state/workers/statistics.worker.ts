import { expose } from 'comlink';
import { resample } from '../../core/calibration/resample';
import { monteCarlo } from '../../core/reliability/monteCarlo';

const api = { resample, monteCarlo };

export type StatisticsApi = typeof api;

expose(api);
