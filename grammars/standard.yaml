# The default profile. Every other profile starts from these values.
title: Standard
extends:
  - common/words.yaml
  - common/cues.yaml
  - common/status.yaml
  - common/fireground.yaml
  - common/emergencies.yaml
  - common/distress.yaml
  - common/dispatch.yaml

calls:
  dispatcher:
    [
      Dispatch,
      Alarm,
      Central,
      Fire Alarm,
      Radio,
      Rock County,
      County,
      Control,
      Fire Dispatch,
      Fire Control,
      Dispatcher,
      Communications,
    ]
  assistant: Readback
  order: either
  answerSeconds: 20
  exchangeSeconds: 30

units:
  hyphens: false
  callSigns: [99A9, 9A9, AA9]
  towns: []
  departments: [Fire, EMS, Ambulance, Rescue]

# The least confidence, from 0 to 1, at which recognized words are acted on.
confidence:
  report: 0.5
  noRoster: 0.7
  offRoster: 0.9
  command: 0.7
  mayday: 0.5
  loneMayday: 0.9
  distress: 0.7
  alternative: 0.3

echo:
  skip: []
  onlyFromCommand: []
  skipOnMultiUnitCalls: []
  repeatFirstSizeUp: false
  sizeUpTone: null
  waitForDispatcherSeconds: 6

voice:
  alphabet:
    [
      Alpha,
      Bravo,
      Charlie,
      Delta,
      Echo,
      Foxtrot,
      Golf,
      Hotel,
      India,
      Juliet,
      Kilo,
      Lima,
      Mike,
      November,
      Oscar,
      Papa,
      Quebec,
      Romeo,
      Sierra,
      Tango,
      Uniform,
      Victor,
      Whiskey,
      X-ray,
      Yankee,
      Zulu,
    ]
  address: grouped

mayday: { answerSeconds: 10, repeatSeconds: 20, announce: false, tone: alert, distressScore: 0.9 }
emergencyTraffic:
  { tone: alert, commandAnswerSeconds: null, clearedBy: command, holdSeconds: 600, markerSeconds: null }
evacuation: { tone: high-low, toneSets: 1, everyChannel: false, heardAs: [high-low] }
button: { tries: 0, trySeconds: 15, openMicrophoneSeconds: 0 }
rollCall: { answerSeconds: 60 }
welfare: { singleUnitSeconds: null, policeSeconds: null, policeArrivalSeconds: null, recheckSeconds: 240 }

elapsedTime:
  startsOn: [working-fire, hazmat]
  unlessStrategy: [defensive]
  from: start
  minutes: [10]
  thenEveryMinutes: 10
  endsOn: [under-control]
  strategyAnswerSeconds: null

staffing: { units: career, departments: career }
ladders:
  career:
    - { seconds: 60, ask: true, advice: ask for an acknowledgment }
    - { seconds: 120, advice: consider sending another unit }

conditions:
  hold: { title: Emergency traffic only, holds: true }

tones:
  alert:
    [
      { hz: 1000, ms: 250 },
      { hz: 0, ms: 80 },
      { hz: 1000, ms: 250 },
      { hz: 0, ms: 80 },
      { hz: 1000, ms: 250 },
    ]
  high-low:
    [
      { hz: 1500, ms: 250 },
      { hz: 800, ms: 250 },
      { hz: 1500, ms: 250 },
      { hz: 800, ms: 250 },
      { hz: 1500, ms: 250 },
      { hz: 800, ms: 250 },
    ]
  marker: [{ hz: 700, ms: 200 }]

prompts:
  working-fire:
    on: working-fire
    text: Working fire
    items:
      [
        Tell the duty chief,
        Ask for police for traffic,
        Call the gas and electric utilities,
        Cover the empty stations,
      ]
  mayday:
    on: mayday
    text: Mayday
    items:
      - Make sure that command has heard it
      - Note the location, unit, name, assignment, air and needs
      - Keep the channel for the mayday
      - Offer command another alarm and an ambulance
  duress:
    on: [duress, button-unanswered]
    text: Crew in danger
    items: [Send police at once, Keep the channel for the crew, Tell the supervisor]

wording:
  readback: '{message}[, {time}].'
  sizeUp: 'All responding units[, from {unit}]: {message}[, {time}].'
  sayAgain: '[{unit}, ]{dispatcher} did not get that. Say again.'
  maydayAnnouncement: '{dispatcher} to all units, mayday in progress[ for {unit}]. Emergency traffic only.'
  maydayRelay: '{dispatcher} to {command}, a mayday was sent by {unit}[, {location}], and has had no answer.'
  emergencyGoAhead: '{dispatcher} to all units, stand by for emergency traffic[ from {unit}].'
  emergencyRepeat: '{dispatcher} to all units, emergency traffic[ from {unit}]: {message}[, {time}].'
  emergencyAskCommand: '{dispatcher} to {command}, did you get the emergency traffic[ from {unit}]?'
  emergencyCleared: '{dispatcher} to all units, the emergency traffic is cleared[, {time}].'
  evacuation: '{dispatcher} to all units[ at {address}], evacuate the building. Evacuate the building.'
  button: '{dispatcher} to {command}, emergency button pressed by {unit}.'
  buttonTry: '{dispatcher} to {unit}, what is your status?'
  noResponse: '{dispatcher} to {unit}, did you get the call[ at {address}]?'
  welfare: '{dispatcher} to {unit}, what is your status?'
  rollCallMissing: '{dispatcher} to {command}, the roll call is still waiting for {unit}.'
  elapsedTime: '{dispatcher} to {command}, {minutes} minutes have elapsed.'
  condition: '{dispatcher} to all units, {condition} remains in effect.'
