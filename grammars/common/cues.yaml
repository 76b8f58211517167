# The small words that show who is speaking, and whether a phrase is a report, a question or an order.

cues:
  command: ['[incident] command', incident commander, ic]
  everyone:
    - '[attention] all [responding | incoming | operating | interior | fireground] (units | companies | crews | personnel | stations | locals | firefighters | hands) [on scene | on the fireground]'
    - (everyone | everybody)
  sector:
    - (division | sector | subdivision) ({number} | <side>)
    - (interior | roof | attack | vent | ventilation | search | rescue | <side>) (division | sector | group | team | crew)
    - (interior | rit | operations | accountability | rehab | fire attack)
  to: [to, calling]
  from: [from, front, form] # the last two as misheard
  this-is: [this is]
  self: [we, i, us, me, myself, '(my | our) (crew | company | unit)']
  you: [you, yourself, yourselves]
  # Subjects that are no unit of ours.
  other:
    - (he | she | they | police | pd | cops | deputies | sheriff | troopers | law enforcement | ems | coroner | investigator)
    - (patient | victim | caller | owner | homeowner | keyholder | key holder | resident | manager | family | driver)
    - (gas | power | electric | water | alarm | utility | tow) (company | department | truck)
    - (utilities | helicopter | wrecker | hydrant | elevator | sprinkler | sprinklers | red cross | fire marshal | mutual aid)
    - (neighbor | bystander | parent | parents | mother | father | wife | husband | son | daughter | nurse | doctor | landlord | occupant | occupants)
    - (law | trooper | security | maintenance | animal control | public works | highway department | medical examiner | chaplain | building engineer | alarm (tech | technician))
    - (nobody | no one | none)
  is: [is, are, am, were, has, have, got, remains, has been, have been, is got, has got, have got]
  says: [reports, reporting, advises, advising, states, declares, declaring, confirms, confirming, announcing]
  # May stand between a subject and what is said of it.
  glue:
    - (a | an | the | it | now | currently | also | just | already | both | all | still | officially | fully | quite | again | as | being | be | went | then | too | showing | been | finally | presently | temporarily | definitely | completely | safely)
    - at this time
    - '[(can | could | would | will) you | you (can | may) | go ahead and] [please] (show | mark | put | place | log)'
    - (can | could | would) you [please] go ahead and (show | mark | put)
    - you can call (it | this | the fire)
    - (can | will) give you
    - need to (show | mark | put)
    - (be advised | for your information | fyi | for the record)
  and: [and, plus, along with, as well as]
  # A unit after one of these is not the subject.
  beside:
    [
      with,
      behind,
      for,
      by,
      near,
      beside,
      at,
      of,
      assisting,
      replacing,
      covering,
      relieving,
      following,
      meet,
      backing up,
    ]
  break: [but, however, so, break, because, although]
  filler:
    [
      hey,
      yeah,
      well,
      please,
      thank you,
      thanks,
      alright,
      all right,
      sir,
      ma'am,
      good to go,
      forgot to tell you,
      '[just] (to let | letting | wanted to let) you know',
      good morning,
      good evening,
    ]
  copy:
    - (copy | roger | received | understood | acknowledged | acknowledge | affirmative | affirm | 10-4) [that]
    - copy (the | that) (cancel | cancellation)
    - (message received | good copy | i (have | show | got) you | showing you | got it)
  copies:
    [
      '(copies | copied | acknowledges | understands | hears | receives | has received | is direct | acknowledging) [that]',
      has the call,
      is clear on,
    ]
  go-ahead:
    [
      'go ahead [with | for]',
      'go for',
      'go $',
      send it,
      send your (traffic | message),
      answering,
      'stand by $',
    ]
  question:
    - (are | were | do | did | have | can | could | will | would | should) [not] (you | they | anyone | anybody)
    - (are | do | did | should | can | could | shall) we
    - (is | was | has | does | did) (there | that | this | anyone | anybody)
    - (is | was) (it | the)
    - (is | has) not {unit}
    - (am i | anybody | anyone | (are | were) [there] any)
    - (has | have) the (fire | patient | {name}) been
    - (what | where | who | why | how | which | whether | confirm | verify | any chance | any word on | any update on | did | does)
  # Makes a question of the words before it.
  tag: [yet, 'correct $', 'right $', 'or not', 'is that (correct | right)']
  order:
    - (advise | notify | tell | ask | let (me | us) know | get | give | send | need | needs | want | wants | go | remain | stay | keep)
    - (report | check | make sure | ensure | prepare | proceed | continue | start | conduct | perform | begin | obtain | request | requesting)
    - (you | they) (can | may | should | will | need to | are to | are going to)
    - (can | may) go
    - (meet (me | us) | return | requests | respond and)
    - (would like | wait for | waiting (for | on) | awaiting | stand by for | looking for)
  if:
    [
      if,
      when,
      once,
      until,
      till,
      unless,
      before,
      after,
      upon,
      as soon as,
      on arrival,
      in case,
      whenever,
      in the event,
    ]
  will-be: ['will [be | have]', going to be, going to go, going]
  later:
    - in [about | around | approximately | another | under | less than] ({number} | a few | a couple [of] | a) (minute | minutes | min | mins | seconds | second | moment | bit | hour | hours | few)
    - in [about | around | approximately] {number} [to {number}] [minutes] $
    - within (the hour | {number} [minutes] | a few minutes)
    - (is (delayed | pending) | pending $ | to follow)
    - (shortly | soon | momentarily | later | tomorrow | tonight | any minute | any second)
  # Makes history of a verb in the past tense.
  earlier:
    - (yesterday | earlier | previously | this morning | last (night | week | month | shift | time) | (hour | hours | days | weeks) ago)
  unsure:
    - (should | might | may | could | would | probably | likely | maybe | possibly | possible | hopefully | usually | normally | almost | nearly | was | had been)
    - (about | trying | hoping | ready | preparing | attempting | unable | supposed | planning | expect | expecting | close | getting ready | fixing | yet | expects | plan | hope | try) to
    - (just about | mostly | partly | partially | holding off on)
    - a (minute | block | mile) (from | out from | away from)
    - (plan | plans | planning) on
    - (assuming | assume) (it | this | that) is
    - do not (show | have {unit})
    - (getting | bringing) (it | this | the fire)
    - (working on | close to | think | thought | is due to be | scheduled to | not sure | neither | nor | unknown | unconfirmed | reported | reportedly | report of | reports of | eta | sounds like)
    - (alarm company | owner | homeowner | occupant) (says | states | said | reports | advises)
    - (caller | callers | neighbor | bystander) [is | are] (reports | report | reporting | states | says | advises | advising)
    - '{number} (minute | minutes | blocks | miles) (from | out from | away from)'
  not: ['[do | does | did] not [yet]', never, no longer, 'negative [on | for]', far from, nowhere near]
  no: [no, without, none of, none of the, 'no (sign | signs | evidence | indication | need) (of | for | to)']
  correction:
    - '[no] (correction | i mean | sorry | excuse me | make that | or rather | actually)'
    - (scratch | strike | correct | check | disregard | belay) that
    - (no wait | wait no)
