import { stringify } from 'yaml';
import { UPLOAD_CAVEAT } from '../../radio/source.js';
import { printable } from '../printable.js';
import type { RecorderSetup } from './recorder-setup.js';

/** The text of a starter configuration. Every example in it is valid once its `#` is taken away. */
export function starterConfig(timeZone: string, setup?: RecorderSetup): string {
  const entries = (key: Exclude<keyof RecorderSetup, 'notes'>): string =>
    setup?.[key].length ? stringify(setup[key], { lineWidth: 0 }).trimEnd().replace(/^/gm, '  ') + '\n' : '';
  const notes = (setup?.notes ?? []).map((note) => `## To do: ${printable(note)}\n`).join('');
  return `## Readback's configuration. Every setting is optional, and paths are relative to this file.
## Lines with one # are examples: take the # away to use them.
${notes}
timeZone: ${timeZone}

## The radio procedure to follow: a built-in profile, or the path of your own.
profile: standard

## Your units, with their aliases and radio IDs, as YAML or CSV. Readback hears better with it.
#roster: roster.csv

## Where audio comes from.
## ${UPLOAD_CAVEAT}
## UDP sources listen on this machine only, unless you give \`host\` and \`allow\`.
sources:
${entries('sources')}#  - { type: simplestream, port: 9124 } # trunk-recorder, live
#  - { type: airband, port: 6001, channel: Dispatch } # RTLSDR-Airband's udp_stream
#  - { type: usrp, port: 34001, channel: Fireground } # AllStar or DVSwitch
#  - { type: rtp, host: 0.0.0.0, port: 5004, allow: [192.0.2.20], channel: Tac 2 }
#  - { type: sound-card, device: default, channel: Scanner } # needs ffmpeg
#  - { type: stream, url: 'http://127.0.0.1:8000/fire.mp3', channel: County } # needs ffmpeg
#  - { type: folder, path: recordings } # trunk-recorder, SDRTrunk or RTLSDR-Airband files

## Turns on the Rdio Scanner call upload. READBACK_UPLOAD_KEY in the environment does the same.
#uploadKey: choose-a-long-random-key

## Names for talkgroups, and what each channel does with its echoes: off, monitor (the console's speaker),
## confirm (one key press sends it) or auto. A talkgroup that is not listed gets a channel of its own.
## Transmitting needs the authority of whoever holds the radio licence.
channels:
${entries('channels')}#  - name: Fireground
#    echo: confirm
#    transmit: { type: usrp, host: 127.0.0.1, port: 32001 }
#  - { name: Dispatch, talkgroups: [100, 101], frequenciesMhz: [154.28] }

## trunk-recorder's talkgroupsFile or channelFile, and its unitTagsFile.
talkgroupFiles:
${entries('talkgroupFiles')}#  - talkgroups.csv
unitTagFiles:
${entries('unitTagFiles')}#  - unit-tags.csv

## The built-in recognizer and voice need no settings. Another engine can transcribe in its place.
#speech:
#  engine: { type: whisper.cpp, url: 'http://127.0.0.1:8080' }
#voice: { type: system }

## The console and API. Listening beyond this machine needs a sign-in: see \`readback user\`.
#server: { host: 127.0.0.1, port: 8470 }
#data: readback-data
#retention: { audioDays: 90 }

## Who is told when nobody at the console responds to an alarm.
#notify:
#  - { type: ntfy, url: 'https://ntfy.example.org/duty-officer', afterSeconds: 15 }
#  - { type: webhook, url: 'https://cad.example.org/readback', secret: choose-a-long-random-secret }
`;
}
