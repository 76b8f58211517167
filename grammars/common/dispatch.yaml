# Sending and recalling units, requests for more, and questions to the assistant.

rules:
  ask: need | needs | request | requests | requesting | send | send me | send us | give me | give us | get me | get us | start | start me | start us | add | like | want | special call | notify | call | strike | transmit
  resource: >-
    engine | engines | ladder | ladders | truck | trucks | tanker | tankers | tender | tenders | ambulance | ambulances |
    medic | medics | rescue | squad | chief | chiefs | company | companies | als | bls | ems | police | pd | law enforcement |
    manpower | investigator | fire marshal | helicopter | hazmat team | air unit | air truck | brush truck | utilities |
    red cross | wrecker | coroner | (gas | power | electric | water) company

phrases:
  - kind: dispatch
    value: send
    say:
      [
        'respond [to | for]',
        dispatching,
        '(i have | have got | got) (one | a call | a run) for you',
        copy a call,
        'take in (a | an | the)',
        dispatched to,
        'you are (responding | going) to',
        '(is | are) due',
        '(second | third) page',
      ]
  - { kind: ignore, say: (us | me) to respond }
  - kind: dispatch
    value: cancel
    say:
      [
        '(cancel | cancelled | disregard | stand down)',
        cancelling,
        canceling,
        'cancelled (en route | on scene)',
      ]
  - kind: dispatch
    value: hold
    say: [hold, holding]
  - kind: dispatch
    value: release
    say:
      [
        '(release | released | releasing | recall | recalling | recalled)',
        '(rest | remainder | balance | others | other units | everyone else | everybody else) [of the assignment] (can | may) (return | clear | go in service | go available)',
        'return the (rest | balance | remainder)',
      ]

  - kind: request
    value: greater-alarm
    say: ['(second | third | fourth | fifth | greater | additional | another | next) [box] alarm']
  - kind: request
    value: box-alarm
    say: ['[mabas] box alarm', '(<ask>) [a | the] [mabas] box [{number}]']
  - kind: request
    value: balance
    say:
      [
        '(<ask>) the balance',
        'balance of (the | a | this) (assignment | response | box | first alarm | alarm)',
        '(fill | filling) [out] the (box | assignment | first alarm) [alarm]',
      ]
  - kind: request
    value: mutual-aid
    say: ['(<ask> | for | tone out) mutual aid']
  - kind: request
    value: mayday-package
    say: ['[the | a] mayday [response] package']
  - kind: request
    value: tactical-channel
    say:
      [
        '(need | request | requesting | assign | assign us | give me | give us | get | have) (a | an | another) [second | separate] (tac | tactical | fireground | clear | ops) (channel | frequency | talk group | $)',
      ]
  - kind: request
    value: special-call
    say:
      - special call
      - (need | needs | request | requests | requesting | send | give | get | start | add | would like | want | notify) [me | us] [a | an | the | another | {number}] [more | additional | extra | second | third] [als | bls] (<resource>)
      - (can | could) (i | we) (get | have) [a | an | another | {number}] [more | additional | extra | second] (<resource>)

  - {
      kind: weather,
      value: severe,
      say:
        [
          'severe weather [conditions | warning | mode]',
          '(tornado | blizzard | severe thunderstorm) warning',
        ],
    }
  - {
      kind: weather,
      value: normal,
      say:
        ['severe weather [warning] (has | is) (ended | expired | over | lifted | cancelled)', normal weather],
    }

details:
  place:
    [
      '(at | to) {name} (and | at) {name}',
      '{name} (street | avenue | road | drive | lane | boulevard) (and | at) {name}',
      '(route | highway) {number}',
      '(at | to | on) [north | south | east | west] {name} (street | avenue | road | drive | lane | boulevard | highway)',
    ]
  box: ['box [number] {number}']
  staffing: ['[paid] on call', volunteer, volunteers, career, full time]
  fire-call:
    - '[reported | possible | working | commercial | residential] (structure | house | building | apartment | kitchen | chimney | garage | barn | vehicle | car | brush | grass | dumpster | trash | electrical) fire'
    - (smoke in (the | a) (building | house | structure) | smoke investigation | odor of smoke | explosion)
  medical-call:
    - (chest pain | chest pains | cardiac arrest | stroke | seizure | seizures | overdose | fall | fall victim | sick person | lift assist | allergic reaction | abdominal pain | diabetic | bleeding | unconscious | unresponsive)
    - (difficulty | trouble) breathing
    - shortness of breath
    - (man | woman | person) down
    - medical [call | emergency | aid | alarm]
  hazmat-call: ['hazmat [incident | spill]', '(gas | chemical | fuel | propane) (leak | spill)']
  rescue-call:
    [
      '(water | trench | rope | ice | technical | elevator | confined space) rescue',
      entrapment,
      building collapse,
    ]
  police-call:
    [
      '(traffic | motor vehicle) stop',
      '(domestic | burglary | robbery | disturbance | prowler | shoplifter | larceny | suspicious (person | vehicle) | noise complaint)',
    ]
  other-call:
    - '[commercial | residential | automatic] (fire | smoke | co) alarm [activation]'
    - (motor vehicle | vehicle | car | traffic | auto) (accident | crash | collision)
    - (motorcycle | pedestrian | bicycle | bus) (accident | crash)
    - (car | vehicle) (versus | vs) {name}
    - unknown (problem | medical)
    - (mva | mvc | rollover | wires down | alarm activation | public assist | service call)

  ask-status: [status, where is, 'doing']
  ask-on-scene:
    [
      '(who | which units | what units | who all | how many units) [is | are | do we have] [still] (on | at) [the] (scene | location)',
      'units on scene',
    ]
  ask-missing:
    ['missing', '(has | have) not (answered | reported)', 'not accounted for', unaccounted, outstanding]
  ask-elapsed: ['elapsed [time]', how long, time on scene, 'incident (clock | time)']
  ask-repeat: [repeat, say again, 'last (message | transmission)', 'what was that']
