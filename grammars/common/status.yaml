# Where a unit is and what it is doing.

rules:
  hospital: '[the] [{name}] (hospital | medical center | med center | medical | er | ed | emergency room | emergency department | (trauma | burn | stroke | cardiac) center | general | memorial | regional | mercy | university | baptist | methodist | presbyterian | kaiser | childrens | children is | community hospital | va | cath lab | (saint | st) {name})'
  quarters: '[the | our] (quarters | station | firehouse | fire house | house | barn | base | district | city | town)'
  patients: '({number} | a | the) [als | bls] (patient | patients | male | female)'
  street: street | avenue | road | drive | lane | boulevard | way | court | circle | place | parkway | highway
  manner: with (<patients> | {number}) | (code | priority) {number} | als | bls | [non] (emergent | emergency) [traffic] | routine

phrases:
  # First, so that "clear the scene" wins the tie with "clear the driveway".
  - { kind: ignore, say: '(clear | clearing) (the | your | a) {name} $' }

  - kind: status
    value: en-route
    say:
      - en route
      - (responding | on (the | our | my | its) way)
      - (en route | responding | heading | headed) to (the | that) (scene | call | location | address)
      - in service [and] (en route | responding)
      - (the | that | this) call en route
      - (en route | responding) (emergency | priority) traffic
      - (en route | headed | heading) to <hospital> for (a | an | the)
      - (leaving | departing | left) (quarters | the station | the firehouse)
    misheard: [responded, respond in $, on route, and route]
  - kind: status
    value: en-route
    direct: true
    say:
      - (rolling ($ | now | with | code | on | to | from | out $) | underway | under way | mobile $ | out the door | on the road $ | on the road with)
      - (headed | heading | coming | rolling | started | starting | start us) (that | your) way
      - taking it in
      - (headed | heading) (there | over $)
      - going $
  - { kind: status, value: dispatched, direct: true, say: dispatched $ }
  - kind: status
    value: crewed
    say:
      [
        '(crewed | staffed | manned) [up]',
        '(has | have) a [full] crew ($ | of | and | on station | at the station)',
      ]
  - kind: status
    value: staged
    say:
      [
        staged,
        staging,
        '(in | at) staging',
        (in | at) the staging area,
        '(arrived | arriving) (at | in) staging',
        'level (one | two) (staged | staging)',
        'on scene [and] (staged | staging | level one)',
      ]
  - kind: status
    value: staged
    direct: true
    say:
      - '[at | in | holding] level (one | two)'
      - standing by (at | on) (the | a) (hydrant | corner)
      - (standing by | holding [back] | posted [up]) (in the area | around the corner | down the (street | block | road) | a block (away | out) | for (pd | police | law enforcement))
      - holding short
  - kind: status
    value: on-scene
    say:
      [
        '[out | off] (on | at) [the] scene',
        '[out | off] on location',
        '(on | upon) arrival we (have | found | find)',
        '(arrived | arriving) (on | at) [the] (scene | location)',
        '(pulling | rolling | pulled | rolled) up (on | to | at) [the] scene',
      ]
  - kind: status
    value: on-scene
    direct: true
    after: { transporting: at-hospital }
    say:
      - (arrived | arriving | (is | are | am) here $ | on site | on the fireground)
      - (pulling | pulled | rolling | rolled) up
      - (out | off) at
      - (out | off) (investigating | with nothing showing)
      - (mark | log | show) (our | my | us | me) arrival
      - pulling in ($ | now)
      - (reached | made it to) the (scene | address)
      - '[out | off] at the (address | residence) $'
  - kind: status
    value: transporting
    say:
      - transporting [(emergency | priority) traffic]
      - (in | begin | begun | began | beginning | starting | started) transport
      - hospital bound
      - start (our | my) transport time
      - '[non] (emergency | emergent) transport to <hospital>'
      - (loaded | patient loaded | patient on board) [and] (en route | transporting)
      - en route [with] <patients> to <hospital>
  - kind: status
    value: transporting
    after: { dispatched: en-route }
    say:
      - (en route | on (the | our | my | its) way | headed | heading | going | rolling | transporting | departing | leaving | inbound) [<manner>] [<manner>] (to | for) <hospital>
      - off to <hospital>
      - (has | have) <patients> en route to <hospital>
      - en route [to {name}] with (<patients> | {number} (on board | aboard) | patient)
      - en route to [the] {name} with ({number} | <patients>)
      - (en route | headed | heading) to the (landing zone | lz) with (<patients> | {number})
      - (leaving | departing) [the] scene with (<patients> | {number})
      - en route <hospital>
      - (taking | bringing | carrying | running | transports) (<patients> | {number}) [in] [hot | cold | <manner>] to <hospital>
      - (leaving | departing) [the] scene for <hospital>
  - {
      kind: status,
      value: transporting,
      direct: true,
      misheard: '{number} [patient | patients] to <hospital>',
    }
  - kind: status
    value: at-hospital
    say:
      - '[arrived | arriving | out | off] at <hospital>'
      - '(arrived | arriving) <hospital>'
      - on arrival at <hospital> $
      - on (scene | location) at [the] [{name}] (hospital | er | medical center) $
      - ([arrived] at | arrived) [the | our] destination
      - transport [is] complete
      - (pulling | pulled | backing) (into | in at | up at | up to) <hospital>
      - (made it to | got to | reached) <hospital>
      - (at | in | (pulling | backing) into) the ambulance bay
      - '[arrived] at the [receiving] facility'
  - kind: status
    value: returning
    say:
      - returning [to <quarters>]
      - (en route | on (the | our | my | its) way | making (our | my) way | (will | going to) head | headed | heading | going) (back [to <quarters>] | to <quarters> | home)
      - rtb
  - kind: status
    value: available
    say:
      - '[back] in service'
      - (returning | returned) to service
      - available (on | by) [the] (radio | air | pager)
      - (clear | cleared | clearing) [of | from] [the] (scene | call)
      - (back | available) in (quarters | station | the station)
      - clear to cancel
      - (ready | free | (is | are | am) good) (for (service | calls | runs) | to take (calls | a call))
      - all clear and (available | in service)
      - (assignment complete | released) [and] (available | clear)
      - back on the air
      - going available
      - can take calls
      - back (available | in the (house | barn | firehouse))
      - ready for (another | the next) (call | one | run)
  - kind: status
    value: available
    direct: true
    say:
      - available
      - (clear | cleared | clearing)
      - (clear | cleared | clearing) [of | from] <hospital>
      - in quarters
      - back (at | in) <quarters>
      - back in $
      - in (station | the barn)
      - (aor | free $ | freed up)
    misheard: back at {unit} $
  - kind: status
    value: out-of-service
    say: [out of service, off the air, off service]
  - kind: status
    value: out-of-service
    direct: true
    say: [unavailable, oos, '(down | out) for (maintenance | repairs | mechanical | decon)']
  - kind: status
    value: on-scene
    say:
      [
        '(on | out on | out with | making | initiating) a (traffic | motor vehicle | vehicle) stop',
        traffic stop,
      ]

  # Memorial Drive and St. James Place are no hospitals.
  - { kind: status, value: en-route, say: '(en route | headed | heading) to <hospital> <street>' }
  - {
      kind: status,
      value: on-scene,
      direct: true,
      say: '(arrived | arriving | out | off) at <hospital> <street>',
    }

  # Look-alikes that must not be taken for a status.
  - kind: ignore
    say:
      - (clear | cleared | clearing) (of | from | out of) [the] (building | structure | roof | house | attic | basement | area | stairs | collapse zone | hazard zone | wires | intersection)
      - (clear | clearing) (the | a | this) (channel | air | room | rooms | building | floor | path | area | road | roadway | stairs | attic | basement | second | first | third)
      - (clear | clearing) (on (that | the | your) | to (enter | proceed | go) | smoke | debris | rooms)
      - loud and clear
      - (done | finished) at <hospital>
      - clear for [my] traffic
      - (responding | arriving | available) (units | companies | crews | apparatus) $
      - off at (the next exit | exit)
      - (done | finished) staging
      - (call [me | us | in] | check in) (en route | on scene | on location)
      - (returning | (going | headed | heading) back) (to | for) [the] (scene | fire | incident | address | fill site | dump site | hydrant | water)
      - at <hospital> (<street> | park | store | school | stadium | church | cemetery | apartments)
      - at [the] dollar general
      - (on | and) route {number}
      - (take | assume | use) level (one | two) [staging]
      - (responding | responsive) to (pain | painful | voice | verbal | stimuli | treatment | narcan | questions | commands)
      - (staging | level (one | two) staging) (area | officer | location | is | will be)
      - level (one | two) (trauma | hazmat | of the | parking)
      - (establish | establishing | set up | setting up) [level (one | two)] staging
      - (first | next | last | any | other) (arriving | available | responding)
      - all (arriving | available) (units | companies | crews | personnel | manpower)
      - (clearing | pulling up) (a | an | the | some)
      - clearing (out | up)
      - clear (skies | sky | weather | liquid | fluid | view | access | path | lungs | lung | breath)
      - (come | move | move up | bring it | head) (on scene | (to | into) staging)
      - (units | companies | crews | apparatus | personnel) (on scene | responding | en route)
      - (on (the | our | my) way | en route) (up | down | out | in | inside)
      - (on (the | our | my) way | en route | returning | arrived | arriving) (to | at | on) the (roof | rear | attic | basement | second | third | interior | building | truck | rig)
      - it is [back] (in | out of) service
      - (line | lines | hose | hydrant | ladder | pump | water supply | saw | fan | fans | radio | master stream | deck gun) [is | are] [(stretched | charged | pulled) and] [back] (in | out of) service
      - available (for | on) (assignment | an assignment | reassignment | a phone call | scene)
      - returning (fire | your call)
