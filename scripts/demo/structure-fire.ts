import type { BuiltinVoiceName, Delivery } from '../../src/outputs/voice/flite.js';
import type { ChannelOptions } from '../../src/signal/simulated-channel.js';

export type Manner = Delivery & ChannelOptions;

export const CAST = {
  Dispatch: { voice: 'slt', snrDb: 34 },
  'Battalion 2': { voice: 'rms', speed: 1.12, snrDb: 28, squelchTail: true },
  'Engine 7': { voice: 'awb', speed: 1.05, snrDb: 24, squelchTail: true },
  'Ladder 3': { voice: 'kal16', speed: 1.05, snrDb: 26, squelchTail: true },
  'Engine 12': { voice: 'slt', pitchHz: 150, speed: 0.95, snrDb: 28, squelchTail: true },
} satisfies Record<string, Manner & { voice: BuiltinVoiceName }>;

export interface Line {
  speaker: keyof typeof CAST;
  words: string;
  /** Silence before the line. */
  pauseSeconds: number;
  manner?: Manner;
  paged?: boolean;
  /** The place that "skip to the mayday" goes to. */
  mayday?: boolean;
}

const STRAINED: Manner = { pitchHz: 160, speed: 1.05, drive: 2.2, snrDb: 22 };

// prettier-ignore
export const LINES: Line[] = [
  { pauseSeconds: 1, speaker: 'Dispatch', paged: true, words: 'Engine seven, engine twelve, ladder three, battalion two, respond to four eighteen Maple Street for a structure fire.' },
  { pauseSeconds: 2, speaker: 'Engine 7', words: 'Engine seven responding.' },
  { pauseSeconds: 2, speaker: 'Ladder 3', words: 'Ladder three responding.' },
  { pauseSeconds: 2, speaker: 'Engine 12', words: 'Engine twelve responding.' },
  { pauseSeconds: 2, speaker: 'Battalion 2', words: 'Battalion two responding.' },
  { pauseSeconds: 3, speaker: 'Engine 7', words: 'Engine seven on scene, two story building, heavy smoke showing. This is a working fire.' },
  { pauseSeconds: 3, speaker: 'Battalion 2', words: 'Battalion two on scene, assuming Maple Street command.' },
  { pauseSeconds: 2.5, speaker: 'Ladder 3', words: 'Ladder three on scene.' },
  { pauseSeconds: 1.5, speaker: 'Battalion 2', words: 'Command to ladder three, start a primary search.' },
  { pauseSeconds: 2, speaker: 'Engine 12', words: 'Dispatch, engine twelve is on scene.' },
  { pauseSeconds: 3, speaker: 'Ladder 3', words: 'Ladder three to command, primary search is all clear.' },
  { pauseSeconds: 2.5, speaker: 'Engine 12', words: 'Emergency traffic, emergency traffic. Engine twelve has power lines down in the back yard.' },
  { pauseSeconds: 2, speaker: 'Battalion 2', words: 'Command copies the emergency traffic, engine twelve. Power lines down.' },
  { pauseSeconds: 2, speaker: 'Battalion 2', words: 'Command to all units, emergency traffic is clear. Resume normal traffic.' },
  { pauseSeconds: 3, speaker: 'Engine 7', mayday: true, manner: STRAINED, words: 'Mayday, mayday, mayday. Engine seven. I fell through the floor. I am trapped in the basement. I am running out of air.' },
  // Command is talking to someone at the car, and hears nothing until Readback relays the mayday.
  { pauseSeconds: 19, speaker: 'Battalion 2', words: 'Engine seven, command copies your mayday. Ladder three is coming to you.' },
  { pauseSeconds: 1.5, speaker: 'Engine 7', manner: STRAINED, words: 'Engine seven, the stairs are gone. I need a ladder.' },
  { pauseSeconds: 5, speaker: 'Ladder 3', words: 'Ladder three to command, we have the firefighter. We are out of the building.' },
  { pauseSeconds: 2, speaker: 'Battalion 2', words: 'Command to all units, the mayday is clear.' },
  { pauseSeconds: 2.5, speaker: 'Battalion 2', words: 'Command to all units, give me a par.' },
  { pauseSeconds: 1.5, speaker: 'Engine 7', words: 'Engine seven has a par of four.' },
  { pauseSeconds: 1.5, speaker: 'Ladder 3', words: 'Ladder three has a par of four.' },
  { pauseSeconds: 1.5, speaker: 'Engine 12', words: 'Engine twelve has a par of three.' },
  { pauseSeconds: 3, speaker: 'Battalion 2', words: 'Dispatch from command, the fire is under control.' },
];
