export const STATUSES = [
  'dispatched',
  'crewed',
  'en-route',
  'staged',
  'on-scene',
  'transporting',
  'at-hospital',
  'returning',
  'available',
  'out-of-service',
] as const;
export type Status = (typeof STATUSES)[number];

/** What a phrase can mean, with the values that each kind allows; null allows any name. */
export const PHRASE_KINDS = {
  status: STATUSES,
  benchmark: null,
  command: ['take', 'transfer'],
  'size-up': [],
  strategy: null,
  can: ['conditions', 'actions', 'needs'],
  'status-change': [],
  'early-warning': null,
  par: ['answer', 'request', 'short', 'complete'],
  mayday: ['call', 'single', 'garbled', 'mention', 'clear'],
  distress: ['strong', 'weak'],
  'emergency-traffic': ['call', 'mention', 'clear'],
  'priority-traffic': [],
  evacuation: [],
  duress: [],
  welfare: ['ok', 'for-now', 'stop'],
  dispatch: ['send', 'cancel', 'hold', 'release'],
  request: null,
  timer: ['start', 'stop'],
  condition: null,
  weather: ['severe', 'normal'],
  drill: ['start', 'end'],
  code: null,
  ignore: [],
} as const;
export type PhraseKind = keyof typeof PHRASE_KINDS;

/** The small words that show who is speaking and whether a phrase is a report. */
export const CUES = [
  'command',
  'everyone',
  'sector',
  'to',
  'from',
  'this-is',
  'self',
  'you',
  'other',
  'is',
  'says',
  'glue',
  'and',
  'beside',
  'break',
  'filler',
  'copy',
  'copies',
  'go-ahead',
  'question',
  'tag',
  'order',
  'if',
  'will-be',
  'later',
  'unsure',
  'not',
  'no',
  'correction',
] as const;
export type Cue = (typeof CUES)[number] | 'dispatcher' | 'assistant';

/** Things picked out of a message wherever they stand, even inside another phrase. */
export const DETAILS = [
  'location',
  'name',
  'assignment',
  'air',
  'needs',
  'rescue',
  'civilian',
  'peril',
  'quotation',
  'place',
  'staffing',
  'box',
  'fire-call',
  'medical-call',
  'hazmat-call',
  'rescue-call',
  'police-call',
  'other-call',
  'ask-status',
  'ask-on-scene',
  'ask-missing',
  'ask-elapsed',
  'ask-repeat',
] as const;
export type Detail = (typeof DETAILS)[number];

export const SERVICES = ['fire', 'ems', 'police'] as const;
export type Service = (typeof SERVICES)[number];
