# Our reading of a public policy. The agency has not endorsed it.
title: Washtenaw County, Michigan
extends: standard

calls: { dispatcher: [Central, Central Dispatch, Dispatch], order: receiver-first }
units: { hyphens: true, callSigns: [] }

echo:
  skip: [level-1-staging, priority-traffic]

emergencyTraffic: { commandAnswerSeconds: 20, holdSeconds: null }
button: { tries: 3, trySeconds: 10 }
elapsedTime: { strategyAnswerSeconds: 60 }

ladders:
  career:
    - { seconds: 80, ask: true, advice: ask for an acknowledgment on every talkgroup }
    - { seconds: 120, advice: send the next closest station and tell the chief }
  on-call:
    - { seconds: 300, ask: true, advice: ask for an acknowledgment and re-tone }
    - { seconds: 420, ask: true, advice: ask again on every talkgroup }
    - { seconds: 600, advice: send the next closest agency }

phrases:
  - { kind: duress, direct: true, say: [x, xray], misheard: [ex, eggs] }

prompts:
  working-fire:
    on: working-fire
    text: Working fire
    items:
      - Ask command whether to make the standard notifications
      - Fill the first box alarm
      - Police for traffic and crowds
      - Gas and electric companies
      - Another dispatcher for staging, if needed
      - Ask command about a fire investigator
      - Tell command who is coming and the staging talkgroup
  fill-the-box:
    on: greater-alarm
    unless: [balance, box-alarm]
    text: Fill the first box before a greater alarm
  status-change-par:
    on: status-change-without-par
    text: A status change should carry a PAR
  can-report:
    on: can-without-needs
    text: A CAN report should end with its needs
  duress:
    on: [duress, button-unanswered]
    text: Crew is unsafe
    items:
      - Police, as an emergency
      - A second station, an ambulance, a road supervisor and a fire officer, to stage
      - Move other incidents to another talkgroup
      - Tell the shift leader

wording:
  readback: '{dispatcher} is clear, {message}[, {time}].'
  maydayRelay: '{command} from {dispatcher}, a mayday was sent by {unit}[, {location}], and has had no answer.'
  emergencyGoAhead: '[{unit}, ]this is {dispatcher}, go ahead with your emergency traffic.'
  emergencyAskCommand: '{command} from {dispatcher}, acknowledge the emergency traffic[ from {unit}].'
  button: '{command} from {dispatcher}, emergency button pressed by {unit}. All units, emergency traffic only.'
  buttonTry: '{unit} from {dispatcher}, what is your status?'
  noResponse: '{unit} from {dispatcher}, did you get the call[ at {address}]?'
  rollCallMissing: '{command} from {dispatcher}, the roll call is still waiting for {unit}.'
  elapsedTime: '{command} from {dispatcher}, {minutes} minutes have elapsed. What is your strategy?'
