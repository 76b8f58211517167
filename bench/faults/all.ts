import { overload, stalledClient, webhookDown } from './load.js';
import { clock, fullDisk, kills, workers } from './machine.js';
import { feeds, openMicrophone } from './radio.js';

export const FAULTS = {
  kills,
  workers,
  fullDisk,
  feeds,
  openMicrophone,
  clock,
  stalledClient,
  webhookDown,
  overload,
};
