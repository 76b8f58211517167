import type { Procedure } from '../core/context.js';
import { assignments } from './assignments.js';
import { benchmarks } from './benchmarks.js';
import { button } from './button.js';
import { calls } from './calls.js';
import { channelConditions } from './channel-conditions.js';
import { command } from './command.js';
import { dispatch } from './dispatch.js';
import { drills } from './drills.js';
import { duress } from './duress.js';
import { echo } from './echo.js';
import { elapsedTime } from './elapsed-time.js';
import { emergencyTraffic } from './emergency-traffic.js';
import { evacuation } from './evacuation.js';
import { fireground } from './fireground.js';
import { mayday } from './mayday.js';
import { maydayAnswer } from './mayday-answer.js';
import { maydaySpotting } from './mayday-spotting.js';
import { noResponse } from './no-response.js';
import { questions } from './questions.js';
import { readbacks } from './readbacks.js';
import { recall } from './recall.js';
import { requests } from './requests.js';
import { rollCall } from './roll-call.js';
import { spokenCorrections } from './spoken-corrections.js';
import { status } from './status.js';
import { welfare } from './welfare.js';

/** In the order in which they hear a line. Emergencies come first, so that nothing can hide one. */
export const PROCEDURES: readonly Procedure[] = [
  drills,
  button,
  mayday,
  maydaySpotting,
  maydayAnswer,
  emergencyTraffic,
  evacuation,
  duress,
  channelConditions,
  questions,
  dispatch,
  spokenCorrections,
  readbacks,
  recall,
  status,
  command,
  fireground,
  benchmarks,
  requests,
  rollCall,
  assignments,
  elapsedTime,
  noResponse,
  welfare,
  calls,
  echo,
];
