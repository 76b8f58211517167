# Our reading of a public policy. The agency has not endorsed it.
title: Tempe Fire Department, Arizona
extends: standard

calls: { dispatcher: [Alarm, Dispatch], order: sender-first }

echo:
  onlyFromCommand: [all-clear, under-control, co-below-50]

elapsedTime:
  startsOn: [working-fire]
  unlessStrategy: []
  from: receipt
  minutes: [10, 15, 20, 25, 30]
  thenEveryMinutes: null

# The policy gives the first minute and three tries; their spacing is ours.
ladders:
  career:
    - { seconds: 60, ask: true, advice: ask for an acknowledgment }
    - { seconds: 75, ask: true, advice: second try }
    - { seconds: 90, ask: true, advice: third try }
    - { seconds: 105, advice: 'three tries went unanswered, so send a cover unit and tell the deputy chief' }

conditions:
  condition-two: { title: Condition Two }

phrases:
  - { kind: condition, value: condition-two, say: '[on] condition two' }
  - { kind: condition, value: normal, say: '[on] condition one' }
  - { kind: benchmark, value: under-control, say: 'fire control' }
  - { kind: duress, say: '906' }
  - { kind: code, value: sexual-assault, say: '261' }
  - { kind: code, value: dead-body, say: '901 (h | henry | hotel)' }
  - { kind: code, value: mental-illness, say: '918' }
  - { kind: code, value: crash-without-injuries, say: '961' }
  - { kind: code, value: crash-with-injuries, say: '962' }
  - { kind: code, value: fatal-crash, say: '963' }

details:
  other-call: ['961', '962', '963']

prompts:
  working-fire:
    on: working-fire
    text: Working fire
    items:
      - Check that the district or duty chief knows
      - Move other incidents off the channel if command asks
      - Utility truck
      - Police for traffic and crowds
      - Fire investigator
      - Gas and electric utilities, if needed
      - Move-ups for the empty stations
  balance:
    on: balance
    text: Balance of the assignment
    items:
      [
        'A 2-1 is 2 engines, 1 ladder and 1 command officer',
        'A first alarm is 4 engines, 2 ladders, 1 utility truck, 2 command officers, ALS and an ambulance',
      ]
  hold-and-recall:
    on: [hold, release]
    text: 'Hold and recall: repeat what command found, and make the units that are not held available'

wording:
  emergencyGoAhead: ''
  elapsedTime: '{command}, this is your {minutes} minute elapsed time notification.'
