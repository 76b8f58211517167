# Maydays, distress without the word, emergency traffic, evacuation and welfare.

rules:
  nearMayday: may they | made a | may date | mady | maybe day | pay day | payday | hey day | heyday | may dave | made day | my day | mate a | may de | may bay | maida | mayda | nay day
  ended: cleared | clear | over | cancelled | terminated | resolved | ended | lifted | complete | concluded | called off | no longer (in effect | active)
  ending: clear | clearing | clears | cleared | cancel | cancelling | canceling | cancels | terminate | terminating | terminates | end | ending | ends | end of | lift | lifting | disregard | [are] done with | [are] clear of
  imperilled: trapped | pinned | buried | entangled | tangled | disoriented | lost | cut off
  ourselves: (i | we) (am | are | got | have been | are getting | am getting) [both | all | completely | totally | still | now | kind of]
  comrade: (my | our) (partner | captain | lieutenant | officer | firefighter | probie | nozzleman | guy | guys | crew | crew member) | one of (my | our) (guys | men | crew | firefighters | members | people) | one of (us | ours)
  fell: '[just | have | has] (fell | fallen | went | dropped | gone) (through (the | a) (floor | roof | stairs | ceiling | hole) | into (the | a) (basement | cellar | hole | shaft))'
  civilian: patient | patients | victim | victims | occupant | occupants | resident | residents | caller | driver | passenger | worker | child | kid | male | female | woman | lady | civilian | homeowner | person | people | husband | wife | dog | cat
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
      - mayday (firefighter | crew | channel | operations | operation | drill | traffic only | in progress)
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
      - (there (is | was) no | (is | was) not a | (do | did) not (have | call | declare) a) mayday

  - kind: distress
    value: weak
    say:
      - <ourselves> (disoriented | lost | cut off | tangled | stuck | hurt | injured | burning | burned | in trouble | boxed in | wrapped (up in | in) (wire | wires) | surrounded by (fire | flames) | hung up (on | in) | pinned down | caught (in | under | on))
      - '[running | ran] out of air'
      - (<member> | crew) [is | are | has] (<imperilled> | injured | hurt | collapsed)
      - (man | member | partner) [is] down
      - (down | downed | trapped | lost | injured) firefighter
      - (fell | fallen) through the (floor | roof | stairs)
      - (can not | unable to) (get out | find (the | my | our | a) (way | exit | door | stairs | hose | line | crew | partner) [out])
      - i can not (breathe | move)
      - (lost | separated from) (my | our) (crew | partner | way)
      - (ceiling | roof | floor | wall) [just | has] (collapsed | came down | fell) on (me | us)
      - <comrade> [is | are | has | just | got | has been] (<imperilled> | down | went down | injured | hurt | burned | collapsed | unconscious | unresponsive | stuck | not (moving | breathing | responding | answering) | <fell>)
      - (i | we) <fell>
      - (firefighter | firefighters | member) <fell>
      - '(do not know | no idea) (where (i am | we are) | (the | our | my) way out | how to get out)'
      - (can not find | lost contact with) <comrade>
      - (i | we) [have] lost (the | our | my) (hose line | hoseline | search rope | bearings | egress | exit)
      - can not get (loose | free | back out)
      - no way out
      - <ourselves> under the (roof | ceiling | debris | rubble)
      - (my | our) last [few] breaths
      - we [have | just] lost a (man | firefighter | member)
      - not sure (where i am | how to get out)
      - i [just] fell (down the stairs | off the (ladder | roof))
      - (i | we) need [the | a] rit (now | in here | up here | down here)
      - having trouble (getting | finding (my | our | the) way) out
      - no air left
      - (collapsed | gave way | gave out) (under | underneath | beneath | behind) (me | us)
      - '{unit} (is | are) (trapped | pinned | buried | disoriented | cut off | lost (in | inside))'
      - (firefighter | firefighters | member) (through the (floor | roof) | in trouble | in distress)
      - (my | our) air is (gone | out | running out)
      - (i | we) need help (now | in here | up here | down here)
      - (collapsed | came down | fell) on (the | a) (crew | firefighter)
      - (ceiling | roof | wall) is on top of (me | us)
      - (my | our) (exit | egress | way out) is (blocked | cut off | gone)
      - (floor | stairs) (gave way | gave out | let go)
      - (collapsed | came down | fell) on [top of] (me | us | <comrade>)
      - my (leg | legs | arm | foot | pack) (is | are) (pinned | trapped | stuck | caught | tangled)
      - (i | we) (have | got | have got) no air
      - <ourselves> [running | almost] out of oxygen
      - my (scba | air pack | regulator | mask | facepiece) [is | has | just] (failed | failing | malfunctioning | not working | off | cracked | melting)
      - (trapped | lost | disoriented) [and] (low on | running low on) air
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
      - <ourselves> (stuck | trapped | cut off) (in | behind | at | by) [a | the | heavy] (traffic | train | light | crossing | snow | mud | gate | hospital | drawbridge | ditch | ice | rain)
      - <ourselves> stuck on (a | this | the) (call | highway | interstate | bridge)
      - <ourselves> cut off from the (hydrant | road | scene)
      - can not get out of (the | our | this) (driveway | station | bay | lot | parking lot | street)
      - can not find the (door | exit) (code | key | ramp)
      - <ourselves> buried (in | with) (calls | work | paperwork | reports)
      - man down (on | in | at) the (lobby | store | sidewalk | street | road | park | parking lot | bus stop)
      - <civilian> (who | that) (can not get out | <fell>)
      - (oxygen | o two) (tank | bottle | cylinder) is [running] out of air
      - '[<ourselves>] out of air (bottles | cylinders | packs)'
      - (compressor | cascade | tire | tires | trailer) [is | are] [running] out of air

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
      - (everybody | everyone | all (units | crews | companies | personnel)) [get | pull | back] out [of the (building | structure | house)]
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
  # Distress is the public's when one of these is its subject, or is being quoted.
  civilian: ['<civilian> [is | are | has]']
  # None is a call for help alone, but two in one message may be.
  peril:
    - (trapped | pinned | stuck | entangled | tangled | buried | disoriented | separated | collapse | collapsed | flashover)
    - (am | are | and) lost
    - (low on | out of | no) air
    - (low air alarm | vibralert | bell is (ringing | going off))
    - pass [alarm | device] [is] (going off | sounding | activated)
    - can not (move | breathe | get up | stand | walk | find)
    - off the (line | hose | rope)
    - (need help | help us | help me | help $)
  quotation:
    - (<civilian> | she) [is | was | keeps] (says | said | saying | states | stated | stating | yelling | yelled | screaming | screamed | shouting) [that]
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
