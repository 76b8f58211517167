# Maydays, emergency traffic, evacuation and welfare.

rules:
  nearMayday: may they | made a | may date | mady | maybe day | pay day | payday | hey day | heyday | may dave | made day | my day | mate a | may de | may bay | maida | mayda | nay day
  ended: cleared | clear | over | cancelled | terminated | resolved | ended | lifted | complete | concluded | called off | no longer (in effect | active)
  ending: clear | clearing | clears | cleared | cancel | cancelling | canceling | cancels | terminate | terminating | terminates | end | ending | ends | end of | lift | lifting | disregard | [are] done with | [are] clear of
  rank: firefighter | captain | lieutenant | chief | engineer | probationary firefighter | probie | paramedic | officer | lt | capt

phrases:
  - kind: mayday
    value: single
    say: mayday
  - kind: mayday
    value: call
    say: ['mayday mayday [mayday] [mayday] [mayday] [mayday]', '(a second | another | a new) mayday']
    misheard: ['mayday <nearMayday> [<nearMayday> | mayday]', '<nearMayday> [<nearMayday>] mayday [mayday]']
  - kind: mayday
    value: garbled
    misheard: <nearMayday> <nearMayday> [<nearMayday>]
  - kind: mayday
    value: mention
    say:
      - (the | your | that | his | her | their | last | both | all | any) mayday
      - mayday (firefighter | crew) (is | are | has | have | was | located | found | removed | out | $)
      - mayday (channel | operations | operation | drill | traffic only | in progress)
      - there (is | was | has been) a mayday
      - '[a] mayday (was | has been) (sent | transmitted | called | declared | given)'
      - (hear | heard | copy | copied | received) a mayday
      - (unit | firefighter | crew | company) (calling | with | declaring) [a | the] mayday
  - kind: mayday
    value: clear
    say:
      - <ending> [the | this | that | your | our | my | both | all] [{unit} [is]] mayday
      - all clear on the mayday
      - '[the | both | all] mayday [situation | event | (for | from | on) {unit}] [is | are | has been | have been | has] [now] [all] <ended>'
      - '[the] mayday (for | from | on) {unit} and {unit} (are | have been) <ended>'

  # The word, where it is plainly no call for help.
  - kind: ignore
    say:
      - '[the | your | our] mayday (training | class | procedure | procedures | policy | parade | festival | celebration)'
      - ({number} | on | to | at) mayday <street>
      - (in (case | the event) of | if there is [ever] | if you (hear | have) | if (anyone | anybody) (calls | has)) a mayday
      - (hesitate | afraid | how | when) to (call | declare) a mayday
      - (there (is | was) no | (is | was) not a | (do | did) not (have | call | declare) a) mayday

  - kind: emergency-traffic
    value: call
    say:
      [
        'emergency traffic [emergency traffic] [emergency traffic]',
        'emergency emergency [emergency]',
        'urgent urgent [urgent]',
        '(give me | give us | sound | need | hit) the emergency traffic (tone | tones)',
      ]
  - kind: emergency-traffic
    value: mention
    say:
      [
        '(the | your | that | their | his | her) emergency traffic',
        '(unit | units) (with | calling) emergency traffic',
      ]
  - kind: emergency-traffic
    value: clear
    say:
      - <ending> [the | this | that | your | our | all] (emergency traffic | emergency | evacuation)
      - '[the] (emergency traffic | emergency | evacuation) [is | has been] [now] [all] <ended>'
      - all clear on the (emergency traffic | emergency | evacuation)
  - kind: priority-traffic
    say: ['priority (traffic | message)', 'with [a] priority $', 'priority priority [priority]']
  - kind: ignore
    say:
      - non emergency [traffic]
      - (responding | respond) emergency traffic only
      - (continue | respond | run | running | come | proceed | (downgrade | downgrading) from | (upgrade | upgrading) to) emergency traffic

  - kind: evacuation
    say:
      - emergency evacuation
      - evacuate evacuate [evacuate]
      - get out get out [get out]
      - (want | need | calling for | order | ordering) an evacuation [of the (building | structure)]
      - (evacuate | abandon | vacate) [the | this] [fire] (building | structure | roof | house | interior)
      - evacuate (now | immediately | $)
      - (sound | order | ordering | give me | transmit) (the | an) evacuation [tone | tones | signal | order]
      - (everybody | everyone | all (units | crews | companies | personnel)) [get | pull | back] out ($ | now | immediately | everybody | everyone | get out | of there | of the (building | structure | house))
      - (everybody | everyone | all [interior] (units | crews | companies | personnel)) (exit | withdraw from | leave) the (building | structure)
      - (exit | get out of | withdraw from) the (building | structure) (now | immediately)

  - kind: evacuation
    direct: true
    say:
      - (exit | get out of | withdraw from | pull out of | back out of) the (building | structure | house)
      - get out $

  - kind: duress
    say:
      - officer (needs | need | requires) [emergency | immediate] (help | assistance)
      - officer down
      - (we are | i am) being (attacked | assaulted | shot at)

  - kind: welfare
    value: ok
    say:
      [
        ok,
        code four,
        all set,
        '(we | i) (are | am) [all] (fine | good | safe | secure)',
        '(crew | unit | scene) [is] secure',
        '(is | are) (secure | safe | fine)',
        'accidental [activation]',
        'by accident',
        'no emergency',
      ]
  - kind: welfare
    value: for-now
    say: ['ok (at present | at the present time | for now | for the moment | still checking)']
  - kind: welfare
    value: stop
    say:
      [
        'no (more | further) [status | welfare] checks',
        '(cancel | stop | discontinue) [the] [status | welfare] checks',
      ]

  - kind: condition
    value: hold
    say:
      - hold [all | your] [routine | radio | non emergency] traffic
      - emergency traffic only
      - (clear | hold) the (channel | air)
      - radio silence
  - kind: condition
    value: normal
    say:
      - (resume | resuming | return to | returning to | back to) (normal | routine | regular) [radio] (traffic | operations)
      - resume [radio] traffic
      - channel is (open | released)
      - (release | releasing | reopen | open up) the (channel | air)

  - kind: drill
    value: start
    say:
      [
        'this is [only | just] a [radio | training | mayday] (drill | exercise)',
        radio drill,
        drill only,
        'drill drill [drill]',
        'for (drill | training) purposes',
      ]
  - kind: drill
    value: end
    say:
      [
        '[this is] (not a | no) drill',
        'end of [the] drill',
        'drill is (over | complete)',
        real world emergency,
      ]

details:
  name:
    [
      '<rank> {name}',
      'name [is] [<rank>] {name}',
      '{name} (fell | collapsed | went down | got (hurt | burned) | has burns | is down)',
      '{name} (is | was | has been) (injured | hurt | trapped | missing | burned | unconscious)',
    ]
  air:
    - '{number} (psi | pounds) [of air]'
    - '{number} percent [air]'
    - air [supply | pressure | level] [is] [at | down to | about] {number} [psi | percent | pounds]
    - (quarter | half | third) [of] [a] (tank | bottle | cylinder | air)
    - (low on | low | out of | no) air
  needs:
    - (need | needs | send | get me | get us | request | requesting) [a | an | the | some | more | another] (rit | air | help | ladder | line | hose line | saw | water | tools | ems | assistance | {name})
  # Words with which command shows that it is answering a mayday.
  rescue:
    [
      'rit',
      'help is',
      '(coming | on the way) (to | for) you',
      'stay (put | calm | where you are)',
      'your (location | air | pass | lunar)',
      'where are you',
      'lunar',
      'hear you',
      '(hang | hold | sit) (on | tight | in there)',
      '(coming | going) to get you',
      'get you out',
      'on (the | their | our) way',
      'are you (hurt | injured | ok)',
      'conserve',
      'pass (device | alarm)',
    ]
