# Our reading of a public policy. The agency has not endorsed it.
title: Rutland Regional Emergency Communications Center, Massachusetts
extends: standard

calls: { dispatcher: [Fire Alarm, Dispatch], order: sender-first }
units:
  callSigns: [9A, 99A, 9A9, 99A9, 99A99]
  towns: [Rutland, Barre, Hubbardston, Oakham, Warren, Holden, Paxton, Princeton]

echo: { repeatFirstSizeUp: true, sizeUpTone: alert }

mayday: { announce: true, tone: code-1 }
emergencyTraffic: { tone: code-1, clearedBy: confirmation, holdSeconds: null, markerSeconds: 10 }
button: { openMicrophoneSeconds: 10 }

elapsedTime:
  startsOn: [fire-arrival, working-fire, hazmat]
  unlessStrategy: []
  from: first-arrival
  minutes: [20]
  thenEveryMinutes: 20
  endsOn: [under-control, rescue-complete, extrication-complete]

ladders:
  career:
    - { seconds: 180, advice: send the closest mutual aid and re-tone }

conditions:
  priority-traffic:
    { title: The priority traffic condition, times: false, markerSeconds: 10, announceMinutes: 30 }
  stand-by: { title: All units stand by, holds: true }

tones:
  code-1:
    [
      { hz: 1200, ms: 150 },
      { hz: 900, ms: 150 },
      { hz: 1200, ms: 150 },
      { hz: 900, ms: 150 },
      { hz: 1200, ms: 600 },
    ]

phrases:
  - { kind: emergency-traffic, value: call, say: code one }
  - { kind: emergency-traffic, value: mention, say: (the | your) code one }
  - kind: emergency-traffic
    value: clear
    say: ['[you (may | can)] <ending> [the] code one', '[the] code one [is | has been] <ended>']
  - { kind: ignore, say: 'permission to (clear | cancel) [the] code one' }
  - { kind: condition, value: priority-traffic, say: priority traffic condition }
  - { kind: condition, value: stand-by, say: all units stand by $ }
  - kind: condition
    value: normal
    say:
      [
        '[priority traffic] condition [is | has been] [now] <ended>',
        '<ending> [the] priority traffic condition',
      ]
  - { kind: status, value: en-route, say: (signing | signed) on }

prompts:
  tactical-channel:
    on: [tactical-channel, fire-dispatch]
    text: 'The next tactical channel in order is {next}'
    inTurn: [Tac 1, Tac 2, Tac 3, Midstate Blue or White, 'UTAC 41, 42 or 43']

wording:
  readback: '{dispatcher} has {message}[, {time} hours].'
  maydayAnnouncement: '{dispatcher} to all units, Code 1, mayday in progress[ for {unit}].'
  emergencyGoAhead: '{dispatcher} to all units, Code 1[ for {unit}]. Hold all routine traffic.'
  emergencyCleared: '{dispatcher} to all units, the Code 1 is cancelled. Resume normal traffic.'
  elapsedTime: '{dispatcher} to {command}, this is your {minutes} minute mark.'
