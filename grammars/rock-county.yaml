# Our reading of a public policy. The agency has not endorsed it.
title: Rock County Communications Center, Wisconsin
extends: standard

calls: { dispatcher: [Rock County, Dispatch, County], order: sender-first }
units:
  callSigns: [AA9, AA99, '9999']
  towns: [Beloit, Clinton, Edgerton, Evansville, Footville, Janesville, Milton, Orfordville, Turtle]

voice:
  alphabet:
    [
      Adam,
      Boy,
      Charles,
      David,
      Edward,
      Frank,
      George,
      Henry,
      Ida,
      John,
      King,
      Lincoln,
      Mary,
      Nora,
      Ocean,
      Paul,
      Queen,
      Robert,
      Sam,
      Tom,
      Union,
      Victor,
      William,
      X-ray,
      Young,
      Zebra,
    ]
  address: grouped-then-digits

emergencyTraffic: { tone: null, holdSeconds: null }
evacuation: { everyChannel: true }

elapsedTime:
  startsOn: [box-alarm]
  unlessStrategy: []
  from: first-arrival
  minutes: [10, 20, 30]
  thenEveryMinutes: 30
  endsOn: [box-struck-out]

staffing: { units: full-time, departments: volunteer }
ladders:
  full-time:
    - { seconds: 90, ask: true, advice: phone the station or call the unit }
    - { seconds: 120, advice: page the secondary unit }
  volunteer:
    - { seconds: 75, advice: second page }
    - { seconds: 480, advice: 'third page, with mutual aid, and phone the emergency contact' }
  crewed:
    - { seconds: 120, ask: true, advice: 'in service but not en route, so ask whether they want mutual aid' }
  box-alarm:
    - { seconds: 300, advice: reach the department by radio or phone }
  box-alarm-severe-weather:
    - { seconds: 600, advice: reach the department by radio or phone }

phrases:
  - { kind: status, value: available, after: { dispatched: crewed, crewed: crewed }, say: in service }
  - { kind: status, value: available, say: [10-8, 10-24] }
  - { kind: status, value: on-scene, say: 10-23 }
  - { kind: duress, say: [10-33, 10-78] }

prompts:
  box-alarm:
    on: box-alarm
    text: Box alarm
    items:
      - The department that asks, and its commander's radio ID
      - Box number and alarm level
      - Nature and location
      - Staging area
      - Page the departments that are due
      - Tell the duty officer

wording:
  emergencyGoAhead: '{dispatcher} to all units, emergency traffic only.[ {unit}, go ahead.]'
  elapsedTime: '{dispatcher} to {command}, you are {minutes} minutes into the alarm. What is your progress?'
