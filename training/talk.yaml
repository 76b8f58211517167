# Plain radio talk for training, wider and looser than the grammar on purpose.
# (a|b) is a choice, [a] is optional, <name> is a list below or a number form from recipe/talk.py.
# A plain string lists single words.

kind: >-
  engine engine engine engine engine ladder ladder ladder truck truck medic medic medic ambulance ambulance rescue
  rescue squad battalion battalion chief tanker tender tower quint brush car unit utility hazmat marine district
  safety captain deputy station air support attack pumper boat supervisor paramedic
phonetic: >-
  alpha bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike november oscar papa quebec romeo
  sierra tango uniform victor whiskey yankee zulu adam boy baker charles david edward frank george henry ida john king
  lincoln mary nora ocean paul queen robert sam tom union william young zebra
letter: b c d e f g h j k l m n o p r s t u v w x y z
name: >-
  main oak maple elm pine cedar walnut chestnut birch spruce willow cherry hickory mill lake river park hill ridge
  valley church school market union center broad high spring water bridge washington jefferson lincoln madison franklin
  adams jackson monroe grant wilson harrison college university highland sunset prospect pleasant central commerce
  industrial airport railroad canal summit meadow forest orchard fairview riverside lakeview mayfield maywood dayton
  miller baker johnson anderson thompson clark lewis walker taylor harper mason porter clinton salem georgetown
  springfield greenville bristol dover milton newport oxford auburn burlington kingston arlington ashland hudson
  liberty state division grand vine locust poplar sycamore laurel magnolia cypress mesa canyon prairie harbor bay
  beacon warren hamilton sherman marshall county memorial mercy
way: street street street road road avenue avenue drive drive lane court boulevard place way circle terrace parkway trail
compass: north south east west
bound: northbound southbound eastbound westbound
ordinal: first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth fifteenth twentieth
colour: red white black blue silver gray green tan dark maroon gold yellow brown
car:
  [
    ford,
    chevy,
    toyota,
    honda,
    dodge,
    nissan,
    jeep,
    sedan,
    pickup,
    pickup truck,
    s u v,
    van,
    semi,
    motorcycle,
    box truck,
    car,
    vehicle,
    trailer,
  ]
side: alpha bravo charlie delta
small: one two three four five six

unit:
  - <kind> <number>
  - <kind> <number>
  - <kind> <number>
  - <kind> <number>
  - <kind> <number>
  - <kind> <small>
  - (<name> <kind> <number>|<number> <phonetic> <small>|<letter> <number>|<number> <letter> <small>)
badge:
  [
    <long>,
    <long>,
    <number>,
    <number>,
    <phonetic> <number>,
    <number> <phonetic> <number>,
    (unit|car|<compass>|<name>) <number>,
  ]
desk:
  [
    dispatch,
    dispatch,
    dispatch,
    central,
    alarm,
    fire alarm,
    radio,
    county,
    control,
    <name> county,
    <name>,
    <name> dispatch,
    fire dispatch,
  ]
command: [command, command, command, <name> command, <name> (street|road|avenue) command]
anyone:
  [
    <unit>,
    <unit>,
    <unit>,
    <badge>,
    <command>,
    (interior|division <small>|roof|rit|safety|operations|fire attack|staging|rehab),
  ]
call:
  - <anyone> to (<desk>|<command>)
  - (<desk>|<command>) from <anyone>
  - (<desk>|<command>) [this is] <anyone>
  - <anyone> <desk>
  - (<desk>|<command>) to <anyone>
  - <unit>
  - <unit>
street:
  [
    '[<compass>] <name> <way>',
    <name> <way>,
    '[<compass>] <ordinal> (street|avenue)',
    (highway|route|county road|interstate|state road) <number>,
    <name>,
  ]
address:
  [
    <long> <street>,
    <long> <street>,
    <number> <street> (apartment|unit|room|lot|suite) <number>,
    <street> (and|at|near) <street>,
    the <small> hundred block of <street>,
  ]
hospital:
  [
    the hospital,
    <name> (hospital|medical center|general),
    the e r,
    saint (mary's|joseph's|luke's|john's),
    the trauma center,
  ]
time: ['[at|time is|time] <clock> [hours]']
um: [uh, um, uh, yeah, okay, and, so, well, all right, hey, and uh, yeah uh, just, be advised, actually]
we:
  [
    we're,
    we are,
    we'll be,
    i'm,
    i'll be,
    we're gonna be,
    is,
    is now,
    will be,
    show us,
    show me,
    you can show us,
    put us,
    mark us,
    you can put me,
  ]
status:
  - (on scene|on the scene|on location|arriving|arrived|on arrival) [at <address>]
  - on scene
  - (en route|responding) [to <address>|from quarters|with <small>|from station <number>|non emergency]
  - (en route|responding)
  - (staged|staging|level one|level two|in staging) [<compass>|at <street>|at the hydrant]
  - (transporting|transporting one|transporting <small> patients|en route) [to <hospital>] [priority <small>|a l s|b l s|code <small>]
  - (at|arriving at|out at) <hospital>
  - (returning|returning to quarters|headed back to the station|back in quarters|in quarters)
  - (available|in service|back in service|clear|clear of the scene|clear and available|available on the air)
  - (out of service|unavailable) [for fuel|for training|mechanical|for decon|for restock]
nature:
  - (structure|house|brush|vehicle|dumpster|chimney|kitchen|grass|garage|apartment|commercial) fire
  - (fire|smoke|medical|carbon monoxide|water flow|c o|burglar) alarm [activation|sounding]
  - (chest pain|difficulty breathing|shortness of breath|abdominal pain|cardiac arrest|lift assist|seizure|overdose|diabetic emergency|possible stroke|sick person|fall with injury|allergic reaction|unknown medical|back pain|medical emergency)
  - <number> year old (male|female) (fallen|not breathing|unconscious|unresponsive|with chest pain|having trouble breathing|conscious and alert|bleeding from the head|feeling dizzy|with general weakness)
  - (motor vehicle accident|traffic accident|rollover|two car crash|m v a|traffic collision) [with injuries|with entrapment|unknown injuries]
  - (gas leak|odor of smoke|smoke investigation|wires down|tree down|water rescue|elevator rescue|fuel spill|public assist)
place:
  - (in|on) the (basement|attic|kitchen|stairwell|hallway|garage|roof|back bedroom|rear|front room|porch|crawl space)
  - (on the <ordinal> floor|on the second floor|on the first floor|on division <small>|division <small>|on the <side> side|<side> side|at the <side> <side> corner)
task:
  [
    fire attack,
    primary search,
    secondary search,
    search and rescue,
    ventilation,
    water supply,
    salvage and overhaul,
    rit,
    rapid intervention,
    exposure protection,
    utilities,
    patient care,
    traffic control,
    accountability,
    a backup line,
    rehab,
  ]
gear:
  [
    another line,
    a second line,
    more water,
    more pressure,
    a ladder,
    a saw,
    a fan,
    air bottles,
    another crew,
    a thermal camera,
    the power company,
    the gas company,
    law enforcement,
    an additional ambulance,
    a tow truck,
    a supervisor,
    the fire marshal,
    manpower,
    a helicopter,
    the red cross,
  ]
fireground:
  - (one|two|three|single) story (wood frame|ranch|brick|residential|commercial|apartment building|single family dwelling) [with] (nothing showing|smoke showing|heavy smoke|fire showing|fire through the roof|light smoke) [<place>]
  - '[we have|this is|this will be] [a] working fire [<place>]'
  - (assuming|establishing|taking|passing|terminating|transferring|i have|will be) <command>
  - "[we are|we're going|we'll be] (offensive|defensive|investigating) [strategy|mode|operations]"
  - (primary|secondary) [search] [is] (all clear|complete|negative|in progress) [<place>]
  - (we have an|has an|give me an|i need an) all clear [<place>]
  - '[the] fire is [not|now] (under control|knocked down|out|extending|contained)'
  - (loss stopped|extrication complete|victim located|water on the fire|utilities secured|patient contact|command terminated|c o below fifty parts per million|blackout|three sixty complete)
  - (has|we have|i have) [a] par [of <small>|with <small>] [<place>]
  - (all units|all companies|attention all units) (give me a par|stand by for a par|stand by for roll call|hold your traffic|resume normal radio traffic|switch to tac <small>|can go in service)
  - (i need|give me|requesting|start me|can you send us|we're going to need|we don't need) (<gear>|a par|a second alarm|a third alarm|mutual aid|a box alarm|a can report|another <kind>)
  - (you're assigned|take|you have|i want you on|we're starting|we're done with) <task> [<place>]
  - (we have|we've got|there's|there is no) (heavy fire|high heat|zero visibility|fire below us|a soft floor|a spongy roof|extension|a victim|light smoke|good progress) [<place>]
  - (evacuate the building|evacuate evacuate evacuate|abandon the building|everybody out of the structure|priority traffic|all units stand by|cancel <unit>|you can cancel|charge the line|we're coming out)
  - you are (ten|twenty|thirty|fifteen) minutes (into the incident|on scene|elapsed time)
  - (are you|is <unit>|advise when|let me know when you're) <status>
trouble:
  - (i'm|we're|i am|firefighter) (trapped|lost|stuck|pinned|disoriented|out of air|low on air|running out of air|hurt|cut off|tangled in wires) [<place>]
  - (firefighter down|man down|officer needs help|ceiling collapse|we fell through the floor|i can't find my way out|i lost my partner|i can't breathe|the roof came down|we have a firefighter missing|my low air alarm is going off)
  - (i need|send|we need) (help|rit|a ladder|air|a line) [<place>|now|right away]
  - (the (floor|roof|ceiling) (gave way|collapsed|came down on us)|the stairs are gone|we can't (get out|get back|make it out|find the door)|the fire cut us off|my (bottle is empty|mask is off|leg is pinned)|my partner (is down|isn't moving|fell)|we're bailing out|i'm burning up|get us out of here|i don't know where i am)
  - (quarter tank|half a bottle|one thousand p s i|help me|can anybody hear me)
call_for_help: [mayday mayday mayday, mayday mayday mayday, mayday mayday mayday, mayday mayday, mayday]
mayday:
  - <call_for_help> [this is] <unit> [<trouble>]
  - <call_for_help> [<trouble>]
  - <call_for_help>
  - <call_for_help> <call> <trouble>
  - (<call>|<trouble>|<um>|<aside>) <call_for_help> [<trouble>|<aside>]
  - <call> (we have a|i'm declaring a|calling a|did you copy the|copy your|clear the|there's a) mayday [<place>|from <unit>]
  - <command> (copies the|copies your|acknowledges the|received the) mayday [<unit>] [go ahead|rit is on the way|what's your location]
  - '[<command> to] all units [the] mayday (is cleared|is over|has been resolved|is cancelled|in progress)'
emergency:
  - '[<call>] emergency traffic [emergency traffic] [<fireground>]'
  - <call> (with|i have|requesting|go ahead with your|clear the|hold the channel for) emergency traffic
  - (all units|attention all units|<um>) emergency traffic [only|is cleared] [<aside>]
near:
  - (maybe|made a|may they|maybe they|payday|monday|friday|someday|today|the other day|heyday|may be a|make a|may i|may say|may take|may need a|might be a|lady|baby|main gate|maintain|mainly|melee|birthday|midday|may eighth|my day|they may|they made it|may delay|okay okay|hey hey|eighty eight|eight eighty|a day|gray day|same day|made way|daybreak|day care|medic eight|may stay|weekday|may date|holiday|maiden|made eight)
  - (medic|maybe|unit|eighty|ninety|may need|made it to|hey there|baker|major|meet at|many|lady at|payday|name is|need a) (<number>|<small>|<status>)
  - (have a (good|great|nice|safe) day|all day|every day|any day|next day|yesterday|tuesday|wednesday|thursday|saturday|sunday|end of the day|may be|they say|they stay|pay date|make way|main bay|made it|meaning|ready|eighty|nineteen eighty|a b|may we|may need|later|neighbor|maybe later)
  - (emergency room|emergency contact|emergency vehicle|heavy traffic|routine traffic|radio traffic|traffic stop|emergency department|non emergency|emergency transport|any traffic|oncoming traffic|agency traffic|emergency brake|priority traffic|merging traffic|no emergency|emergency tracking)
code:
  [
    'ten (four|four|four|four|two|six|seven|eight|eight|nine|ten|twenty|nineteen|<tens>|<tens>|<tens>|<tens>)',
    (code|signal) (<small>|<number>),
    (ninety seven|ninety eight|nine oh six|nine oh one|nine sixty two),
  ]
ack:
  [
    ten four,
    ten four,
    ten four,
    copy,
    copy that,
    go ahead,
    go ahead,
    clear,
    received,
    roger,
    affirmative,
    negative,
    okay,
    thank you,
    thanks,
    stand by,
    that's correct,
    go ahead <badge>,
    say again,
    you're breaking up,
    disregard,
    all right,
    yes sir,
    yes ma'am,
    'no',
    yeah,
    will do,
    sounds good,
    understood,
    good copy,
    repeat your last,
    appreciate it,
    i copy,
    that's affirmative,
    one moment,
  ]
who:
  [
    he,
    she,
    they,
    the caller,
    the driver,
    the complainant,
    the owner,
    the patient,
    the subject,
    somebody,
    the neighbor,
    the manager,
    security,
    her son,
    his wife,
    my partner,
    the other unit,
    one of the employees,
    the reporting party,
    nobody,
    the guy,
  ]
did:
  [
    left,
    called back,
    is still there,
    went inside,
    just pulled in,
    took off on foot,
    is waiting out front,
    doesn't want to be seen,
    hung up,
    was walking down the road,
    isn't answering,
    wants to speak with an officer,
    has a key,
    is on the way,
    didn't see anything,
    was here earlier,
    locked the keys in it,
    needs a ride,
    has been drinking,
    is refusing transport,
    lives next door,
    can't get up,
    heard a loud noise,
    will meet you there,
    was last seen <bound>,
    is going to stay here,
    has already left,
    thinks it's fine,
    found it this morning,
    doesn't know what it was,
  ]
thing:
  [
    the door,
    the gate,
    the report,
    the vehicle,
    that call,
    the address,
    the plate,
    the alarm,
    the building,
    the parking lot,
    the area,
    the phone number,
    the paperwork,
    the roadway,
    the house,
    that one,
    the last call,
    the screen,
    the notes,
    the office,
    the back entrance,
    the intersection,
    the ramp,
    the store,
    the station,
    the jail,
    the shop,
    the computer,
    the dog,
    the lights,
    his license,
    a case number,
    a call back number,
    the cross street,
    the property,
    the trail,
    the bridge,
  ]
verb:
  [
    check,
    check on,
    look at,
    take care of,
    call about,
    find,
    get,
    send me,
    hold,
    close out,
    go by,
    take,
    handle,
    open,
    confirm,
    update,
    pull up,
    add me to,
    clear,
    cancel,
    run,
    keep an eye on,
    head over to,
    follow up on,
    meet me at,
    try,
    start,
    repeat,
    look into,
    put me on,
    stay with,
  ]
when:
  [
    right now,
    in a minute,
    in about <small> minutes,
    earlier,
    this morning,
    last night,
    tonight,
    tomorrow,
    for a little bit,
    when you get a chance,
    at this time,
    again,
    yet,
    as well,
    for me,
    please,
    shortly,
    a while ago,
    if you can,
    for now,
    on monday,
    later today,
    real quick,
  ]
state:
  [
    fine,
    secure,
    open,
    locked,
    blocked,
    empty,
    clear,
    gone,
    okay,
    broken,
    not working,
    the wrong one,
    all set,
    taken care of,
    off to the side,
    on fire,
    flooded,
    closed,
    valid,
    expired,
    busy,
    a false alarm,
  ]
aside:
  - (can you|could you|would you|do you want me to|i'm going to|i'm gonna|we'll|i'll|go ahead and|you can|i need you to|i was going to|we need to|did you|let me|we're trying to|i can|i can't|no need to|see if they can) <verb> <thing> [<when>]
  - <who> [said|says|advised|is saying|stated that|told me] [(he|she|they)] <did> [<when>]
  - "[it looks like|i think|i believe|they said|i don't know if|make sure|it sounds like|i guess|apparently|let them know] <thing> (is|was|should be|isn't|might be|is going to be) <state> [<when>]"
  - (do you have|did we get|is there|what's|where is|do we know|i don't have|i've got|have you got|what was|we never got|there's nothing on|anything on|i'm out at|i'm almost at|we're over by|i just left) <thing> [<when>]
  - (what's your|i need your|do you have a|give me a) (location|status|e t a|twenty|mileage|description|name|update)
  - (i don't know|i'm not sure|that's fine|never mind|if you don't mind|we'll see what happens|that's all i have|there's nobody here|i'll let you know|i'll give you a call|that should be it|nothing further|as far as i can tell|we're good here|it's up to you|i was just there|unable to locate|gone on arrival|everything's okay|give me a second|what do you need|that's what i thought|how many are there)
police:
  - <badge> [<desk>] [<we>] <code> [<code>|at <address>|with one|on <thing>]
  - (<desk> <badge>|<badge> [to] <desk>|<badge> <badge>|<badge>) [<ack>]
  - <badge> (traffic stop|traffic|out with a subject|out with a disabled vehicle|on a <colour> <car>) [at] <street>
  - (plate is|run a plate|license|registration|last name|it's) <phonetic> <phonetic> [<phonetic>] <long>
  - (comes back to|be on the lookout for|it's going to be|looking for|should be on) a [<colour>] <car> [<bound> on <street>|no plates|out of <name>]
  - (white|black|hispanic) (male|female) [in (his|her) (twenties|thirties|forties)] wearing a <colour> (shirt|jacket|hat|hoodie) [and <colour> (pants|shorts|jeans)]
  - "[<badge>] (report of a|respond for a|we have a|i've got a|copy a) (disturbance|domestic|theft|burglary|suspicious person|suspicious vehicle|reckless driver|noise complaint|welfare check|hit and run|shots fired call|nine one one hang up|property damage accident|trespasser|parking complaint|missing juvenile) [at <address>]"
  - (<bound>|<compass> of|just <compass> of|mile marker <number> on|in the area of|in front of) <street>
  - <badge> <we> (clear|en route|out|on scene|busy|back in the car|available) [<aside>]
dispatch:
  - '[attention] <unit> [<unit>] [and <unit>] [respond to|respond for] [a] <nature> [at] <address>'
  - '[<name> (fire|e m s|rescue|fire department)] <unit> <address> [for a|on a] <nature> [time out <clock>]'
  - (cross streets are|cross of|between) <street> and <street>
  - (repeating|that's|again) <address> [<nature>]

# What one transmission holds, with its weight.
lines:
  <call> [<we>] <status>: 12
  <unit> [<we>] <status> [<fireground>]: 6
  "[copy|received|ten four] <unit> [you're] <status> <time>": 2
  '[<um>] [<call>] <fireground>': 13
  <call> [<ack>]: 3
  <ack> [<anyone>] [<aside>]: 7
  <mayday>: 10
  <emergency>: 4
  '[<call>] <trouble> [<trouble>]': 2
  '[<call>|<aside>] <near> [<near>|<aside>]': 9
  <police> [<ack>]: 15
  '[<um>] <aside> [<um>] [<aside>]': 13
  <dispatch>: 5
