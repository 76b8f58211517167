# A crew in trouble that does not say "mayday".

rules:
  imperilled: trapped | pinned | buried | entangled | tangled | disoriented | lost | cut off
  ourselves: (i | we) (am | are | got | have been | are getting | am getting | have become | became | have gotten | may be | might be) [both | all | still | kind of | badly | seriously | pretty | all sorts of]
  comrade: (my | our) (partner | captain | lieutenant | officer | firefighter | probie | rookie | nozzleman | backup man | guy | guys | men | crew | crew member) | (one | two | three | some) of (my | our) (guys | men | crew | firefighters | members | people) | one of (us | ours)
  responder: firefighter | firefighters | member | members | crew | crew member | partner | <comrade>
  civilian: patient | patients | victim | victims | occupant | occupants | resident | residents | caller | driver | passenger | worker | child | kid | male | female | woman | lady | civilian | homeowner | person | people | husband | wife | dog | cat
  unable: can not | unable to | not able to | can not seem to | no way to
  exit: exit | exits | egress | way out | way back | way down | escape route | only way out | stairs | stairway | stairwell | staircase
  lifeline: hose | line | hose line | hoseline | search rope | search line | rope
  structure: floor | roof | ceiling | wall | stairs | staircase | porch | deck | balcony | chimney | building | house | attic | overhang
  debris: <structure> | beam | joist | truss | rafter | debris | rubble | shelf | shelving | rack | something | stuff
  gaveWay: collapsed | is collapsing | came down | came in | is coming (down | in) | fell | fell in | caved in | gave way | gave out | let go
  fell: '[have | has] (fell | fallen | went | dropped | gone | broke | crashed) (through (the | a) (<structure> | hole | skylight) | (in | into) (the | a) (basement | cellar | hole | shaft | pit))'
  limb: leg | legs | arm | arms | foot | feet | ankle | hand | back | hip | chest | knee | shoulder
  airSet: scba | air pack | pack | regulator | mask | facepiece | face piece
  inside: in here | up here | down here | inside

phrases:
  - kind: distress
    value: weak
    say:
      # Lost, or with no way back.
      - <ourselves> (disoriented | separated | surrounded by (fire | flames) | overrun | cornered | turned around <inside>)
      - (lost | separated from | lost contact with | lost sight of | <unable> (find | locate)) <comrade>
      - (i | we) [have] lost (the | our | my) (<exit> | hose line | hoseline | search rope | search line | bearings)
      - <unable> (find | locate) (the | my | our | a | an | any) (<exit> | way | door | window | wall | <lifeline>) [out]
      - (do not know | no idea | not sure | can not tell) (where (i am | we are) | (the | our | my) way out | how to get (out | back) | which way is out | where the (<exit> | door) (is | are))
      - (i | we) [am | are] (<unable> | not going to) (make it (out | back) | get (loose | free | back out | back up | back down | down $ | up $) | escape)
      - (i | we) (can not | are unable to | am unable to) (get | make it) (back to (the | our | a) (<exit> | door | window | ladder) | (down | up) the stairs | off (the | this) roof)
      - having (trouble | a hard time) (getting | finding (my | our | the) way) out
      - (my | our) <exit> [is | are | has | have] (blocked | cut off | gone | burned | burning | on fire | collapsed)
      - (cut | cutting | blocked | blocking) [off] (my | our) <exit>
      - (cut | cutting) (me | us) off <inside>
      - fire [is | has] [got] ((cut | cutting) (me | us) off | (me | us) (<imperilled> | surrounded) | between (me | us) and the (<exit> | door))
      # Falls and collapses.
      - (i | we | <responder>) <fell>
      - (fell | fallen) through the (floor | roof | stairs)
      - i [have] (fell | fallen) (down (the | some) stairs | (off | from) [of] (the | a) (ladder | <structure>))
      - (firefighter | firefighters | member) through the (floor | roof)
      - (floor | stairs) (gave way | gave out | let go)
      - <gaveWay> (on [top of] | under | underneath | beneath | behind | around) (me | us | <comrade> | (the | a) (crew | firefighter))
      - <structure> <gaveWay> on [top of] {unit}
      - <debris> [is | are] on top of (me | us)
      - <debris> [is] (on | across) my <limb>
      - <ourselves> (under | underneath) [the | a | some] <debris>
      # Held fast.
      - <ourselves> (wrapped [up] in [some | the] (wire | wires) | hung up (on | in) | pinned down | caught (in | under | on | between) | snagged | wedged | tangled)
      - my (<limb> | <airSet> | bottle | gear | boot) (is | are | got) (pinned | trapped | stuck | caught | tangled | snagged | wedged | hung up | crushed | broken)
      - <responder> [is | are | has] (<imperilled> | injured | hurt | collapsed | in trouble | in distress)
      - '{unit} (is | are) (trapped | pinned | buried | entangled | disoriented | cut off | lost (in | inside))'
      # Air.
      - '[running | ran] out of air'
      - no air left
      - (i | we) (have | got | have got) no air
      - (i | we) (am | are) not getting [any | enough] air
      - (not | do not have) enough air to (get | make it)
      - i am [running | almost] out of oxygen
      - (my | our) air (is (gone | out | running out) | ran out | stopped | quit)
      - my (bottle | cylinder | tank | air (bottle | tank)) (is [almost | about] (empty | dry | out) | ran (out | dry))
      - my <airSet> [is | has | got | came] (failed | failing | malfunctioning | malfunctioned | not working | quit | [knocked | ripped | torn | pulled] off | cracked | melting | melted)
      - i [have] lost my (<airSet> | air | seal)
      - (sucking [my] (mask | facepiece | rubber) | buddy breathing)
      - (my | our) last [few] breaths
      - i can not (breathe | move | feel my <limb> | walk | stand up)
      - (trapped | lost | disoriented) [and] (low on | running low on) air
      # Fire and injury.
      - <ourselves> (hurt | injured | burned | burning ($ | up | <inside>) | on fire | cooking <inside> | bleeding | in [serious | big | real | deep | a lot of] trouble)
      - <ourselves> (bailing ($ | out $ | out [of] (the | a) window) | hanging (out | from | off) [of] (the | a) (window | <structure>))
      - (i | we) [are | am] (have to | need to | going to [have to] | about to) (jump | bail [out] $)
      - i [am] (having (chest (pain | pains) | a heart attack | trouble breathing) | (about to | going to) (pass | black) out | passing out)
      - i [have] (broke | broken) my <limb>
      - (i | we) [have] (rolled | flipped | wrecked | crashed) (the | our) (truck | rig | engine | tanker | ambulance)
      - i (got | have been | was) (hit | struck) by
      - (i | we) (am | are) (going to die | dying <inside>)
      - (man | member | partner | brother | <comrade>) [is | are | went] down
      - <comrade> [is | are | has | got | has been] (<imperilled> | stuck | gone | not (responding | answering))
      - (down | downed | trapped | lost | injured | unconscious) firefighter
      - we [have] lost a (man | firefighter | member)
      # Calls for help.
      - (i | we) need [some] (help | [the | a] rit [team]) (now | <inside> | fast | quick | right now)
      - (help (me | us) $ | help help | (somebody | someone | please) help ($ | me $ | us $ | i | we) | get (me | us) out | come get (me | us) ($ | now | out))
      - (i | we) need (to be rescued | rescuing)
      - (activating | activated | setting off | set off) my pass
      - (hear | hearing) (a | an active | someone is | somebody is) pass [alarm | device]

  # Also said of a truck on the road, or of a broken transmission; see the detail `errand`.
  - kind: distress
    value: everyday
    say:
      - <ourselves> (lost | stuck | cut off | boxed in)
      - (<unable> | have no way to) get out
      - no way out
      - lost (my | our) way

  - kind: distress
    value: strong
    say:
      - <ourselves> (trapped | pinned | buried | entangled)
      - (firefighter | firefighters) [is | are] (down | trapped | buried | unconscious | unresponsive)
      - (i | we) [have] (fell | fallen | went) through the (floor | roof | stairs)
      - <ourselves> [running | almost | nearly] out of air

  - kind: ignore
    say:
      - <ourselves> (stuck | trapped | cut off | caught) (in | behind | at | by) [a | the | heavy] (traffic | train | light | crossing | snow | mud | gate | hospital | drawbridge | ditch | ice | rain)
      - <ourselves> cut off by (a | some | that) (car | driver | guy | pickup | truck | vehicle)
      - let go
      - <ourselves> stuck on (a | this | the) call
      - can not get out of (the | our | this) (station | bay | lot)
      - can not find the (door | exit) (code | key | ramp)
      - (firefighter | man) down (drill | training | class | scenario | procedure)
      - no way out (back | front)
      - <ourselves> buried (in | with) (calls | work | paperwork | reports)
      - man down (on | in | at) the (lobby | store | sidewalk | street | road | park | parking lot | bus stop)
      - <civilian> (who | that) (can not get out | <fell>)
      - (oxygen | o two) (tank | bottle | cylinder) is [running] out of air
      - '[<ourselves>] out of air (bottles | cylinders | packs)'
      - (compressor | cascade | tire | tires | trailer) [is | are] [running] out of air

details:
  # Distress is the public's when one of these is its subject, or is being quoted.
  civilian: ['<civilian> [is | are | has]', (retired | off duty | former) firefighter]
  quotation:
    - (<civilian> | she) [is | was | keeps] (says | said | saying | states | stated | stating | yelling | yelled | screaming | screamed | shouting) [that]

  # A `harm` anywhere after a `colleague` is said of that colleague, unless the message mentions a civilian.
  colleague:
    - (firefighter | firefighters | (a | one | two) (member | members) | crew member | crews | <comrade>)
    - (captain | lieutenant | engineer | probie) {name}
  harm:
    - (trapped | pinned | buried | entangled | disoriented | unconscious | unresponsive | electrocuted | overcome | seizing)
    - (is | are | got | been | was | were | badly | seriously) (hurt | injured | burned | collapsed)
    - (collapsed | passed out | went down | went out) $
    - not (moving | breathing)
    - (in (cardiac arrest | arrest) | having (chest (pain | pains) | a (heart attack | seizure | stroke)) | with (chest (pain | pains) | [serious | bad] burns))
    - (struck | hit | crushed) by
    - (<fell> | (fell | fallen) (off | from | down))
    - (under | underneath) (it | (the | that) (debris | rubble | collapse | wall | ceiling))
    - (can not | unable to) find (him | her | them)

  # None is a call for help alone, but two in one message may be.
  peril:
    - (trapped | pinned | stuck | entangled | tangled | buried | disoriented | separated | collapse | collapsed | flashover | flashed)
    - (am | are | and) lost
    - (low on | out of | no) air
    - (low air alarm | vibralert | bell is (ringing | going off))
    - pass [alarm | device] [is] (going off | sounding | activated)
    - can not (move | breathe | get up | stand | walk | find | get (back | to the <exit>) | reach the <exit>)
    - off the (line | hose | rope)
    - (need help | help us | help me | help $)
    - <structure> (came (down | in) | caved in | fell in | gave way)
    - (<exit> | door) (is | are) (gone | blocked | burned out)
    - fire [is] (behind | all around) (me | us)
    - (we are | i am) (under it | alone | by myself)
    - (crew | crews | {unit}) [is | are] [still] inside
    - can (anybody | anyone | somebody | someone) hear (me | us)

  # With one of these, `everyday` distress raises nothing, unless the message also gives a location, air or peril.
  errand:
    - (traffic | train | railroad | roadblock | detour | directions | cross street | address | map | gps | subdivision)
    - (road | street | highway | interstate | bridge | driveway | parking lot | dead end | mud | snow | ditch | hydrant)
    - (blocked in by | supply line | parked | turn [the | this] [truck | rig | engine | ambulance] around | tow | wrecker)
    - (say again | repeat (that | your))
