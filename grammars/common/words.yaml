# Single words, other spellings and unit types.

# Written form: the forms that are read as it.
spellings:
  mayday: [may day, maydays, maday, mayde, maydee, mayed day, mei day, mae day, m aidez, maidez]
  en route: [enroute, in route, inroute, onroute, en rout, in root, en root, on root]
  # "On route" alone may be a highway.
  en route to: [on route to, and route to]
  en route with: [on route with, and route with]
  en route back: [on route back, and route back]
  ic: [i c, the ic, the i c]
  incident commander: [the incident commander]
  on scene: [onscene, on seen, unseen, on seem, on sean, on scenes]
  on the scene: [on the seen]
  par: [p a r, pars, parr, personnel accountability report, personal accountability report]
  rit: [r i t, ric, rapid intervention team, rapid intervention crew]
  co: [c o, carbon monoxide]
  ems: [e m s]
  pd: [p d]
  eta: [e t a]
  als: [a l s]
  bls: [b l s]
  psi: [p s i]
  ppm: [p p m, parts per million]
  er: [e r]
  on site: [onsite]
  available: [avail]
  ok: [okay, o k]
  hazmat: [haz mat, hazardous materials, hazardous material]
  firefighter: [fire fighter, fireman, ff]
  firefighters: [fire fighters, firemen]
  fireground: [fire ground]
  stand by: [standby]
  blackout: [black out]
  readback: [read back]
  xray: [x ray]
  percent: ['%']
  hours: [hrs]
  year old: [y o, yo, yom, yof]
  cancelled: [canceled]
  first: [1st]
  second: [2nd]
  third: [3rd]
  fourth: [4th]
  fifth: [5th]
  i am: [im]
  can not: [cannot, cant]
  do not: [dont]
  is not: [isnt]
  are not: [arent]
  going to: [gonna]

words:
  # Never part of the name of a street, a place or a person.
  common:
    - a an the this that these those there here it its is are am was were be been being has have had do does did
    - i we us our my me you your he she they them his her their who what where when why how which all any some no not
    - and or but so if then than as at by for from in into of off on onto out over to up down with without near behind
    - will would can could should may might must shall just now still also too very only again about around another
    - ok yes yeah please thanks copy copies go get got give take need needs want let say said see tell send make keep
    - command dispatch unit units crew crews fire smoke showing visible mayday emergency par patient patients scene
    - respond report reports reporting reported assume assuming establish establishing taking passing transfer
    - attention calling working investigating nothing firefighter trapped injured lost missing hurt low air side floor
  # Dropped before anything is read.
  hesitations: uh uhh um umm uhm erm ah eh
  # May stand inside any phrase: "the floor just gave way".
  padding: just now really completely totally officially finally basically definitely currently literally fucking freaking damn
  # The end of a clause, `$`, is also before one of these.
  clauseOpeners: i we he she they somebody someone can could let please but so starting
  articles: a an the another one any our your that this second extra additional aerial ground foot
  # A number straight before one of these is a count, and not the end of a unit's number.
  counted:
    - story stories storey patients victims people personnel members firefighters
    - man men minute minutes seconds block blocks mile miles feet foot inch car cars vehicle vehicles year years
    - accounted aboard family alarm engines ladders trucks ambulances medics tankers tenders units
  # The same, when the number is one.
  countedOnce: patient victim person firefighter member missing
  # A number straight after one of these is not a time, a code or a call sign.
  labels: of apartment apt room suite box number lot route highway exit channel division level floor code air psi gate
  # After these, "engine to" and "ladder for" were numbers.
  afterUnit: is are both on en responding available staged returning transporting has copies from we arrived clear back mayday
  directions: north south east west northeast northwest southeast southwest n s e w ne nw se sw
  streetEndings:
    - street st avenue ave road rd drive dr lane ln boulevard blvd way court ct circle place pl terrace trail
    - parkway pkwy highway hwy pike turnpike square loop plaza alley crossing
  letterNames:
    - alpha bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike november oscar papa quebec
    - romeo sierra tango uniform victor whiskey xray yankee zulu adam boy baker charles david edward jay
  # A word that sounds like one of these and is spelled nearly the same is taken for it.
  keywords: mayday responding transporting available extrication evacuate emergency command dispatch defensive

unitTypes:
  Engine: { initials: E, misheard: [eng, engines, indian, injun, and gin, in gin, engin] }
  Ladder: { initials: L, misheard: [latter, letter, lader, lather, lad her] }
  Truck: { initials: [T, TK], misheard: [trk, track] }
  Tower: { say: tower ladder, initials: [TL, TW] }
  Quint: { initials: Q, misheard: quince }
  Aerial: {}
  Platform: {}
  Pumper: {}
  Pump: {}
  Squad: { initials: SQ, misheard: [squat, quad] }
  Rescue: { say: heavy rescue, initials: R }
  Tanker: {}
  Tender: { say: water tender }
  Brush: { say: brush truck, initials: BR }
  Forestry: {}
  Hazmat: { initials: HM }
  Marine: {}
  Boat: {}
  Foam: {}
  Utility: { initials: U }
  Support: {}
  Wagon: {}
  Snorkel: {}
  Grass: {}
  Air Unit: { say: air truck }
  Inspector: {}
  Marshal: {}
  Supervisor: {}
  Battalion: { say: [battalion chief], initials: [B, BC], misheard: [batt, bat, italian] }
  Chief: {}
  Deputy: { say: deputy chief }
  District: { say: district chief }
  Captain: {}
  Safety: {}
  Car: {}
  Station: {}
  Unit: {}
  Medic: { service: ems, say: [paramedic, medic unit], initials: M, misheard: [med, medics, metic] }
  Ambulance: { service: ems, initials: A, misheard: [amb, ambo] }
  EMS: { service: ems }
  Aid: { service: ems, say: aid car }
  Patrol: { service: police }
  Cruiser: { service: police }
  Officer: { service: police }
  Police: { service: police, say: [police unit, police car] }
  Sergeant: { service: police }
