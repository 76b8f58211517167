# Our reading of a public policy. The agency has not endorsed it.
title: Northern Middlesex Regional Emergency Communications Center, Massachusetts
extends: standard

calls: { dispatcher: [Radio, Dispatch], order: sender-first }

# A portable radio goes by the first letter of its unit's type.
unitTypes:
  Squad: { initials: [S, SQ] }
  Car: { initials: C }
  Unit: { service: police }

echo:
  skipOnMultiUnitCalls: [en-route]
  repeatFirstSizeUp: true

mayday: { announce: true, tone: high-low }
emergencyTraffic: { tone: high-low }
evacuation: { toneSets: 3 }
welfare: { singleUnitSeconds: 900, policeSeconds: 240, policeArrivalSeconds: 1200 }
elapsedTime: { startsOn: [], endsOn: [] }

ladders:
  career:
    - { seconds: 60, ask: true, alarm: false, advice: raise the unit again }
    - { seconds: 120, advice: 'two tries went unanswered, so phone the station' }
    - { seconds: 150, advice: send the next closest unit and tell the battalion chief }
  cancelled:
    - { seconds: 60, ask: true, advice: raise the unit and confirm its status }

phrases:
  - { kind: benchmark, value: under-control, say: [blackout, blacked out] }
  - { kind: ignore, say: [blackout conditions, '(patient | he | she) blacked out'] }
  - { kind: status, value: available, direct: true, say: on the air }
  - kind: status
    value: on-scene
    direct: true
    say: '[[will be] out (on | with) | on] [a] (traffic | motor vehicle | vehicle | car) stop'

prompts:
  mayday:
    on: [mayday, mayday-package]
    text: Mayday package, when command asks for it
    items:
      - A second fireground channel for the crews outside the mayday
      - 3 engines, 1 truck, 1 rescue and another chief
      - Medical operations unit
      - 2 ambulances
      - Air ambulance on ground alert
      - Page the command staff and the information officer

wording:
  readback: '{message}[, {time} hours].'
  welfare: '{dispatcher} to {unit}, status?'
  elapsedTime: '{dispatcher} to {command}, you are at your {minutes} minute benchmark.'
