# Maydays, distress without the word, emergency traffic, evacuation and welfare.

rules:
  nearMayday: may they | made a | may date | mady | maybe day | pay day | payday | hey day | heyday | may dave | made day | my day | mate a | may de | may bay | maida | mayda | nay day
  ended: cleared | clear | over | cancelled | terminated | resolved | ended | lifted | complete | concluded
  ending: clear | clearing | clears | cleared | cancel | cancelling | canceling | cancels | terminate | terminating | terminates | end | ending | ends | end of | lift | lifting
  imperilled: trapped | pinned | buried | entangled | tangled | disoriented | lost | cut off
  ourselves: (i | we) (am | are | got | have been) [both | all | completely | totally]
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
      - mayday (firefighter | crew | channel | operations | operation | training | drill | class | procedure | procedures | policy | traffic only | in progress)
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

  - kind: distress
    value: weak
    say:
      - <ourselves> (disoriented | lost | cut off | tangled | stuck | hurt | injured | burning | burned)
      - '[running | ran] out of air'
      - (<member> | crew) [is | are | has] (<imperilled> | injured | hurt | collapsed)
      - (man | member | partner) [is] down
      - (down | downed | trapped | lost | injured) firefighter
      - (fell | fallen) through the (floor | roof | stairs)
      - can not (get out | find (the | my | our | a) (way | exit | door | hose | line | crew | partner) [out])
      - i can not (breathe | move)
      - (lost | separated from) (my | our) (crew | partner | way)
      - (ceiling | roof | floor | wall) [just | has] (collapsed | came down | fell) on (me | us)
      - (help me $ | help help | somebody help | get (me | us) out)
  - kind: distress
    value: strong
    say:
      - <ourselves> (trapped | pinned | buried | entangled)
      - (firefighter | firefighters) [is | are] (down | trapped | buried | unconscious | unresponsive)
      - (i | we) [just | have] (fell | fallen | went) through the (floor | roof | stairs)
      - <ourselves> [running | almost | nearly] out of air
  - kind: ignore
    say:
      - <ourselves> (stuck | trapped | cut off) (in | behind | at | by) [a | the | heavy] (traffic | train | light | crossing | snow | mud)
      - '[<ourselves>] out of air (bottles | cylinders | packs)'
      - (compressor | cascade | tire | tires | trailer) [is | are] [running] out of air

  - kind: emergency-traffic
    value: call
    say:
      [
        'emergency traffic [emergency traffic] [emergency traffic]',
        'emergency emergency [emergency]',
        'urgent urgent [urgent]',
      ]
  - kind: emergency-traffic
    value: mention
    say:
      ['(the | your | that | their | his | her) emergency traffic', 'unit (with | calling) emergency traffic']
  - kind: emergency-traffic
    value: clear
    say:
      - <ending> [the | this | that | your | our | all] (emergency traffic | emergency | evacuation)
      - '[the] (emergency traffic | emergency | evacuation) [is | has been] [now] [all] <ended>'
  - kind: priority-traffic
    say: ['priority (traffic | message)']
  - kind: ignore
    say: ['non emergency [traffic]', '(responding | respond) emergency traffic only']

  - kind: evacuation
    say:
      - emergency evacuation
      - evacuate evacuate [evacuate]
      - (evacuate | abandon | vacate) [the | this] [fire] (building | structure | roof | house | interior)
      - evacuate (now | immediately | $)
      - (sound | order | ordering | give me | transmit) (the | an) evacuation [tone | tones | signal | order]
      - (everybody | everyone | all (units | crews | companies | personnel)) [get | pull | back] out [of the (building | structure | house)]
      - (everybody | everyone | all [interior] (units | crews | companies | personnel)) (exit | withdraw from | leave) the (building | structure)
      - (exit | get out of | withdraw from) the (building | structure) (now | immediately)

  - kind: evacuation
    direct: true
    say: '(exit | get out of | withdraw from | pull out of | back out of) the (building | structure | house)'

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
    ]
