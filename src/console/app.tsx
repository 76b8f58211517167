import { useEffect, type ReactElement } from 'react';
import { useAttention } from './alarms/attention.js';
import { Notices } from './alarms/notices.js';
import { RoomAlert } from './alarms/room-alert.js';
import { Takeover } from './alarms/takeover.js';
import { AudioIn } from './channels/audio-in.js';
import { ChannelList } from './channels/channel-list.js';
import { EchoQueue } from './channels/echo-queue.js';
import { IncidentCards } from './incidents/incident-cards.js';
import { IncidentsPage } from './incidents/incidents-page.js';
import { UnitBoard } from './incidents/unit-board.js';
import { Correction } from './log/correction.js';
import { RadioLog } from './log/radio-log.js';
import { SearchPage } from './log/search-page.js';
import { followService } from './service/connection.js';
import { useDesk } from './service/desk.js';
import { useMayAct, useSession } from './service/session.js';
import { CrashGuard } from './shell/crash-guard.js';
import { DemoBar } from './shell/demo-bar.js';
import { useRoute } from './shell/route.js';
import { SignInPage } from './shell/sign-in.js';
import { TopBar } from './shell/top-bar.js';
import { monitor } from './sound/monitor.js';

function DeskPage(): ReactElement {
  const mayAct = useMayAct();
  return (
    <>
      <div className="column radio">
        <ChannelList />
        <EchoQueue />
        {mayAct && <AudioIn />}
      </div>
      <RadioLog />
      <div className="column boards">
        <IncidentCards />
        <UnitBoard />
      </div>
    </>
  );
}

function Console(): ReactElement {
  const { page, incident } = useRoute();
  const link = useDesk((desk) => desk.link);
  const log = useDesk((desk) => desk.log);
  const takeoverOpen = useAttention((attention) => attention.takeoverOpen);
  useEffect(() => followService(monitor), []);
  return (
    <div className="shell" data-link={link}>
      <TopBar />
      {!takeoverOpen && <Notices />}
      <DemoBar />
      <CrashGuard key={`${log} ${page}`}>
        <main className={`page ${page}-page`}>
          {page === 'desk' && <DeskPage />}
          {page === 'incidents' && <IncidentsPage chosenId={incident} />}
          {page === 'search' && <SearchPage />}
        </main>
      </CrashGuard>
      <Correction />
      {takeoverOpen && <Takeover />}
    </div>
  );
}

export function App(): ReactElement {
  const signedIn = useSession((session) => Boolean(session?.user));
  return (
    <>
      <RoomAlert />
      <CrashGuard>{signedIn ? <Console /> : <SignInPage />}</CrashGuard>
    </>
  );
}
