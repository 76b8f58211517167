import type { Procedure } from '../core/context.js';
import { assignments } from './fireground/assignments.js';
import { benchmarks } from './fireground/benchmarks.js';
import { button } from './emergencies/button.js';
import { calls } from './exchange/calls.js';
import { channelConditions } from './emergencies/channel-conditions.js';
import { command } from './fireground/command.js';
import { dispatch } from './dispatch/dispatch.js';
import { drills } from './emergencies/drills.js';
import { duress } from './emergencies/duress.js';
import { echo } from './exchange/echo.js';
import { elapsedTime } from './fireground/elapsed-time.js';
import { emergencyTraffic } from './emergencies/emergency-traffic.js';
import { evacuation } from './emergencies/evacuation.js';
import { fireground } from './fireground/fireground.js';
import { mayday } from './emergencies/mayday.js';
import { maydayAnswer } from './emergencies/mayday-answer.js';
import { maydaySpotting } from './emergencies/mayday-spotting.js';
import { noResponse } from './dispatch/no-response.js';
import { questions } from './exchange/questions.js';
import { readbacks } from './exchange/readbacks.js';
import { recall } from './dispatch/recall.js';
import { requests } from './dispatch/requests.js';
import { rollCall } from './fireground/roll-call.js';
import { spokenCorrections } from './exchange/spoken-corrections.js';
import { status } from './dispatch/status.js';
import { unansweredCalls } from './exchange/unanswered-calls.js';
import { welfare } from './dispatch/welfare.js';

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
  unansweredCalls,
  echo,
];
