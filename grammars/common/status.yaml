# Where a unit is and what it is doing.

rules:
  hospital: '[the] [{name}] (hospital | medical center | medical | er | ed | emergency room | emergency department | trauma center | general | memorial | regional | mercy | (saint | st) {name})'
  quarters: '[the | our] (quarters | station | firehouse | fire house | barn | base | district | city | town)'
  patients: '({number} | a | the) [als | bls] (patient | patients)'

phrases:
  - kind: status
    value: en-route
    say:
      - en route
      - (responding | on (the | our | my) way)
      - (en route | responding | heading | headed) to the (scene | call)
      - in service [and] (en route | responding)
    misheard: [responded, respond in $]
  - kind: status
    value: en-route
    direct: true
    say: [rolling, 'out the door', 'headed (that | your) way', 'heading (that | your) way']
  - { kind: status, value: dispatched, direct: true, say: dispatched $ }
  - kind: status
    value: crewed
    say: ['(crewed | staffed | manned) [up]', '(has | have) a [full] crew']
  - kind: status
    value: staged
    say:
      [
        staged,
        staging,
        '(in | at) staging',
        '(arrived | arriving) (at | in) staging',
        'level (one | two) (staged | staging)',
        'on scene [and] (staged | staging | level one)',
      ]
  - kind: status
    value: staged
    direct: true
    say: ['[at | in] level (one | two)', 'standing by (at | on) (the | a) (hydrant | corner)']
  - kind: status
    value: on-scene
    say:
      [
        '(on | at) [the] scene',
        on location,
        '(arrived | arriving) (on | at) [the] (scene | location)',
        pulling up on scene,
      ]
  - kind: status
    value: on-scene
    direct: true
    after: { transporting: at-hospital }
    say: [arrived, arriving, here $, 'on site', pulling up, 'out at', 'off at']
  - kind: status
    value: transporting
    say: [transporting, 'transporting (emergency | priority) traffic']
  - kind: status
    value: transporting
    after: { dispatched: en-route }
    say:
      - (en route | on (the | our) way | headed | heading | going | transporting | departing | inbound) [with (<patients> | {number})] [code {number}] (to | for) <hospital>
      - en route [to {name}] with (<patients> | {number} (on board | aboard) | patient)
      - en route to {name} with {number}
      - (leaving | departing) [the] scene with (<patients> | {number})
      - en route <hospital>
      - (taking | bringing) (<patients> | {number}) to <hospital>
      - (leaving | departing) [the] scene for <hospital>

  - kind: status
    value: at-hospital
    say:
      - '[arrived | arriving | out | off] at <hospital>'
      - '(arrived | arriving) <hospital>'
      - on (scene | location) at [the] [{name}] (hospital | er | medical center) $
      - '[arrived] at [the | our] destination'
      - transport [is] complete
  - kind: status
    value: returning
    say:
      - returning [to <quarters>]
      - (en route | on (the | our) way | headed | heading | going) (back [to <quarters>] | to <quarters> | home)
  - kind: status
    value: available
    say:
      - '[back] in service'
      - (returning | returned) to service
      - available (on | by) [the] (radio | air | pager)
      - (clear | cleared | clearing) [of | from] [the] (scene | call)
      - (back | available) in (quarters | station | the station)
      - clear to cancel
      - ready for (service | calls)
      - all clear and (available | in service)
  - kind: status
    value: available
    direct: true
    say:
      - available
      - (clear | cleared | clearing)
      - (clear | cleared | clearing) (of | from) <hospital>
      - in quarters
      - back at <quarters>
      - (aor | free $)
  - kind: status
    value: out-of-service
    say: [out of service, off the air]
  - kind: status
    value: out-of-service
    direct: true
    say: [unavailable, oos]
  - kind: status
    value: on-scene
    say:
      [
        '(on | out on | out with | making | initiating) a (traffic | motor vehicle | vehicle) stop',
        traffic stop,
      ]

  # Look-alikes that must not be taken for a status.
  - kind: ignore
    say:
      - (clear | cleared | clearing) (of | from | out of) [the] (building | structure | roof | house | attic | basement | area | stairs | collapse zone | hazard zone | wires | intersection)
      - (clear | clearing) (the | a | this) (channel | air | room | rooms | building | floor | path | area | road | roadway | stairs | attic | basement | second | first | third)
      - (clear | clearing) (on (that | the | your) | to (enter | proceed | go) | smoke | debris | rooms)
      - loud and clear
      - (responding | responsive) to (pain | painful | voice | verbal | stimuli | treatment | narcan | questions | commands)
      - (staging | level (one | two) staging) (area | officer | location | is | will be)
      - level (one | two) (trauma | hazmat | of the | parking)
      - (establish | establishing | set up | setting up) [level (one | two)] staging
      - (first | next | last | any | all | other) (arriving | available | responding)
      - (units | companies | crews | apparatus | personnel) (on scene | responding | en route)
      - (on (the | our | my) way | en route) (up | down | out | in | inside)
      - (on (the | our | my) way | en route | returning | arrived | arriving) (to | at | on) the (roof | rear | attic | basement | second | third | interior | building | truck | rig)
      - (line | hose | hydrant | ladder | pump | water supply | saw | fan | radio) [is] [back] (in | out of) service
      - available (for | on) (assignment | an assignment | reassignment | a phone call | scene)
      - returning (fire | your call)
