# Benchmarks, command, size-ups, roll calls and assignments.

rules:
  side: alpha | bravo | charlie | delta
  ordinal: first | second | third | fourth | fifth | sixth | seventh | eighth | ninth | tenth
  done: '[is | has been | are] [now] (complete | completed | done | finished)'
  member: firefighter | firefighters | member | members | man | men | guy | guys | crew member | partner
  crew: '{number} [<member> | personnel | people]'

phrases:
  - kind: benchmark
    value: working-fire
    say:
      [
        'working [structure | house | building | attic | basement | kitchen | garage | apartment] fire',
        working (incident | job),
        give me (a | the) working fire,
        '(have | got | it is | this is) a worker ($ | here)',
        'this (will | is going to) be a working fire',
      ]
  - kind: benchmark
    value: all-clear
    say:
      - '[primary [search] [is]] all clear'
      - all clear on [the]
      - primary [search] [(of | on | in) the (<ordinal> floor | {name})] <done>
      - all searches [are] (negative | clear | complete)
      - primary [search] [is | was | came (up | back)] (clear | negative)
      - (negative | (nothing | no one | nobody) found (on | in) [the]) primary [search]
      - primary and secondary [search | searches] [is | are] [both] [all] (clear | negative | complete)
      - (completed | finished) [the | our] primary [search]
  - kind: benchmark
    value: secondary-all-clear
    say:
      [
        'secondary [search] [is] [all] (clear | negative)',
        'secondary [search] <done>',
        'all clear on [the] secondary',
      ]
  - kind: benchmark
    value: under-control
    say:
      [
        '[was (placed | declared | called)] under control',
        'fire [is] controlled',
        '(have | has) fire control',
        give me an under control time,
      ]
  - kind: benchmark
    value: knockdown
    say: [knocked down, knockdown, 'a [good] knock on (it | the fire)']
  - kind: benchmark
    value: fire-out
    say: ['fire is out $', 'fire [is | has been] extinguished']
  - kind: benchmark
    value: water-on-fire
    say: ['water on [the] fire']
  - kind: benchmark
    value: utilities-secured
    say: ['utilities [are | have been] (secured | secure | controlled)']
  - kind: benchmark
    value: loss-stopped
    say: ['loss [is | has | has been] [now] (stopped | stop)', stopped the loss]
    misheard: ['(lost | laws) (stopped | stop)']
  - kind: benchmark
    value: extrication-complete
    say:
      - extrication <done>
      - extricated
      - (completed | finished | done with) [the] extrication
      - (patient | driver | victim) (is | has been | is been) (freed | (free | removed) from the (vehicle | car | wreckage))
  - kind: benchmark
    value: rescue-complete
    say: ['rescue <done>']
  - kind: benchmark
    value: co-below-50
    say:
      [
        'co [level | levels | reading | readings] [is | are] [now] [down] (below | under | less than) fifty [ppm]',
      ]
  - kind: benchmark
    value: victim-located
    say:
      [
        '(victim | victims) [is | has been | have been] (located | found)',
        '(located | found) (a | the | {number}) (victim | victims)',
      ]
  - kind: benchmark
    value: command-terminated
    say:
      - (terminating | terminate | terminated | dissolving) [{name}] command
      - command [is | has been | will be] [now] (terminated | dissolved | terminating $)
  - kind: benchmark
    value: hazmat
    say: ['[working] hazmat (incident | situation | spill | leak)', working hazmat, this is a hazmat $]
  - kind: benchmark
    value: box-struck-out
    say:
      [
        '(strike | striking | struck) out [the | this | our] box [alarm] [{number}]',
        'strike the box out',
        'box [alarm] [{number}] [is | has been] struck [out]',
      ]

  - kind: command
    value: take
    say:
      [
        assuming,
        assumes,
        assumed,
        assume,
        establishing,
        establishes,
        established,
        establish,
        taking,
        takes,
        take,
        taking over,
        in charge of,
      ]
  - kind: command
    value: transfer
    say: [transferring, transfers, transferred, transfer, passing, passed, turning over, turned over, handing]

  - kind: size-up
    say:
      - nothing [is] (showing | visible | evident | apparent)
      - '[light | moderate | heavy | black | gray | brown] (smoke | fire | flames) [and (smoke | fire | flames)] [is | are] (showing | visible)'
      - (fully | well | partially) involved
      - (single | {number}) [and a half] (story | storey)
      - fire through the roof
  - kind: strategy
    value: offensive
    say: ['offensive [strategy | mode | attack | operations]']
  - kind: strategy
    value: defensive
    say: ['defensive [strategy | mode | attack | operations]', 'from offensive to defensive']
  - kind: strategy
    value: investigating
    say: ['(investigating | investigation mode | investigative mode)']
  - kind: can
    value: conditions
    say: ['can report', 'conditions [are]']
  - kind: can
    value: actions
    say: ['actions [are]']
  - kind: can
    value: needs
    say: ['no [other | further] needs', needs are, 'need nothing']
  - kind: status-change
    say:
      - status change
      - (exiting | exited | leaving | out of | clear of | coming out of) the (building | structure | house | hazard zone)
      - (moving | relocating) (to | up to | down to) (division | the <ordinal> floor | the basement | the roof | rehab)
      - (off | coming off) the roof

  - { kind: early-warning, value: low-air, say: ['low [on] air', 'vibralert', 'air is [getting] low'] }
  - {
      kind: early-warning,
      value: zero-visibility,
      say: ['(zero | no) (visibility | vis)', 'visibility is zero', 'can not see (anything | a thing)'],
    }
  - {
      kind: early-warning,
      value: fire-below,
      say: ['fire [is] (below | underneath | beneath) [us | me]', 'fire [is] under (us | me)'],
    }
  - kind: early-warning
    value: soft-floor-or-roof
    say:
      - (soft | spongy | sagging | weak) (floor | floors | roof)
      - (floor | floors | roof) [is | are | feels] [getting | going | very | really | a little] (soft | spongy | sagging | weak)

  - kind: par
    value: answer
    say:
      - par [is | of | with | times | for] [all] <crew>
      - '[full] par'
      - crew [is] intact
      - have all [of] (our | my) (people | members | guys | crew)
      - '[all] [<crew> | <member> | personnel | crew | everyone | everybody] [are | is] [all] [present and] accounted for'
    misheard:
      [
        '(has | have) [a] (part | bar | car | power | far | park) (of | with) {number}',
        '(has | have) [a] part $',
        '(part | bar) (of | with) {number}',
      ]
  - kind: par
    value: request
    say:
      - (par check | roll call | accountability check | sound off $)
      - (give me | need | get | do) a (head count | headcount)
      - (give me | give us | need | i want | request | requests | requesting | needs | wants | conduct | conducting | start | starting | initiate | initiating | do | doing | get | get me | calling | calling for | call for | time for | stand by for | prepare for | report | sound off with) [a | an | your | another] (par | roll call) [check | report]
  - kind: par
    value: short
    say:
      - (missing | short) (a | {number} | my) <member>
      - (missing | short) {number} ($ | of | from | i | we | last | on | in)
      - ({number} | <member>) [<member>] [is | are] [still] (missing | short | unaccounted for | not accounted for)
      - (can not | unable to) account for
      - (we are | i am) (down | short) {number} [<member>]
      - (no | negative | incomplete) par
      - unaccounted for
      - looking for {number} [<member>] $

  - kind: par
    value: complete
    say:
      - (par | roll call) [check] <done>
      - all (units | companies | crews) [on scene] (have | has) [a] par
      - all (units | companies | crews) [are] accounted for
      - par (on | for | of) all (units | companies | crews | personnel)

  - kind: timer
    value: start
    say:
      - (start | set | begin | restart | give me | give us | request | requesting | need | want) [me | us] [a | an | the | our] [{number} minute] (timer | timers | clock | incident clock | elapsed time [notifications] | time checks | benchmarks | benchmark timer | benchmark timers | notifications | marks) [(for | every | at) {number} minutes]
      - '{number} minute (timer | timers | benchmarks | notifications | time checks | marks | updates)'
      - (notify | advise | remind) (me | us | command) every {number} minutes
  - kind: timer
    value: stop
    say:
      - (stop | cancel | discontinue | end | kill | terminate | no more | no further | no longer need | do not need) [the | our | my | all | any more] [{number} minute] (timer | timers | clock | updates | elapsed time [notifications] | time checks | benchmarks | benchmark timer | benchmark timers | notifications | marks | mark | etn | etns)
      - (timer | timers | {number} minute (timer | benchmarks | notifications | marks) | benchmarks | notifications | marks) [is | are] no longer (needed | required | necessary)

  - kind: ignore
    say:
      - (bleeding | patient | traffic | crowd | seizure | pain | airway | dog | subject | pressure | sugar | breathing | asthma | diabetes) [is | are] [now] under control
      - working fire (assignment | list | notifications | alarm | hydrant | extinguisher)
      - (police | pd | cops | deputies | law enforcement) (has | have) [the] (situation | scene | it | him | her | subject | crowd) under control
      - (police | pd | cops | deputies | law enforcement) [has | have] (gave | gives | given) [us] (the | an) all clear
      - (lung | lungs | lung sounds | airway | road | roadway | lane | lanes | intersection | plate | license) [is | are] all clear
      - all clear to (enter | proceed | come | go | approach)
      - (being | be | getting) extricated
      - (up to | on a | below | above | sub) par
      - <civilian> [is | are] [still] (missing | unaccounted for | not accounted for)
      - (us | me) to (do | conduct | start | give) [you] a par
      - knocked down (a | an | some | by)
      - no par [is] (needed | required | necessary)
      - command (post | staff | vehicle | board | channel)
      - (missing | lost) (person | child | hiker | occupant | resident | dog | time | pressure | water)

details:
  location:
    - (division | subdivision | sector | floor) ({number} | <side>)
    - (<ordinal> | top | ground) (floor | division)
    - <side> [<side>] (side | corner | division | sector)
    - side (<side> | a | b | c | d | {number})
    - (a | b | c | d) side
    - (basement | cellar | attic | roof | stairwell | stairway | garage | kitchen | hallway | crawl space | cockloft | lobby)
    - '[rear | back | front | master] (bedroom | bathroom | living room)'
    - (apartment | room) {number}
  assignment:
    - (primary | secondary) search
    - search and rescue
    - '[fire | interior] attack [line]'
    - '[vertical | horizontal | roof] ventilation'
    - (ventilate | venting | ventilating | vent the roof | searching | overhaul | salvage | water supply | rit | on deck | rehab | backup line | back up line | forcible entry | exposure protection | triage)
    - (check | checking) for extension
    - (secure | securing) [the] utilities
