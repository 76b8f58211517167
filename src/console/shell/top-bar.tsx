import {
  AudioLines,
  Eye,
  FileText,
  Keyboard,
  LogOut,
  Moon,
  Search,
  Sun,
  Unplug,
  UserRound,
  Wifi,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useNowMs } from '../service/clock.js';
import { useDesk } from '../service/desk.js';
import { signOut, useLocalTime, useSession } from '../service/session.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { usePreferences } from '../ui/preferences.js';
import { useShortcut } from '../ui/shortcut.js';
import { Tag } from '../ui/tag.js';
import { attempt } from '../ui/toast.js';
import { useRoute, type Page } from './route.js';
import { ShortcutList } from './shortcut-list.js';
import { SignInForm } from './sign-in.js';

function PageLink(props: { page: Page; icon: LucideIcon; shortcut: string; children: string }): ReactElement {
  const current = useRoute((route) => route.page === props.page);
  useShortcut(props.shortcut, () => location.assign(`#${props.page}`));
  return (
    <a href={`#${props.page}`} aria-current={current && 'page'} aria-keyshortcuts={props.shortcut}>
      <props.icon /> {props.children}
    </a>
  );
}

function WallClock(): ReactElement {
  const { clock, zone } = useLocalTime();
  const nowMs = useNowMs();
  return (
    <p className="wall-clock">
      <time>{clock(nowMs)}</time> <span className="small muted">{zone(nowMs)}</span>
    </p>
  );
}

function Operator(): ReactElement {
  const user = useSession((session) => session?.user);
  const open = useSession((session) => session?.signIn === 'open');
  const [naming, setNaming] = useState(false);
  const close = (): void => setNaming(false);
  if (open) {
    return (
      <>
        <Button
          look="quiet"
          icon={UserRound}
          title="Put your name on what you do"
          onClick={() => setNaming(true)}
        >
          <span className="operator">{user?.name}</span>
        </Button>
        {naming && (
          <Dialog title="Who is at this desk?" onClose={close}>
            <SignInForm onDone={close} />
          </Dialog>
        )}
      </>
    );
  }
  return (
    <>
      {user?.role === 'viewer' && <Tag icon={Eye}>Read only</Tag>}
      <span className="operator">{user?.name}</span>
      <Button
        look="quiet"
        icon={LogOut}
        label="Sign out"
        onClick={() => attempt('Not signed out', signOut())}
      />
    </>
  );
}

export function TopBar(): ReactElement {
  const link = useDesk((desk) => desk.link);
  const dark = usePreferences(({ theme }) => theme === 'dark');
  const [helping, setHelping] = useState(false);
  useShortcut('?', () => setHelping(true));
  return (
    <header className="top-bar">
      <h1>
        <img src="icon.svg" alt="" /> <span>Readback</span>
      </h1>
      <nav aria-label="Pages">
        <PageLink page="desk" icon={AudioLines} shortcut="D">
          Desk
        </PageLink>
        <PageLink page="incidents" icon={FileText} shortcut="I">
          Incidents
        </PageLink>
        <PageLink page="search" icon={Search} shortcut="/">
          Search
        </PageLink>
      </nav>
      <span className="push">
        {link === 'live' && (
          <Tag icon={Wifi} tone="good">
            Connected
          </Tag>
        )}
        {link === 'connecting' && <Tag icon={Unplug}>Connecting</Tag>}
        {link === 'lost' && (
          <Tag icon={Unplug} tone="danger">
            Reconnecting
          </Tag>
        )}
      </span>
      <WallClock />
      <Button
        look="quiet"
        icon={Keyboard}
        label="Keyboard shortcuts"
        shortcut="?"
        onClick={() => setHelping(true)}
      />
      <Button
        look="quiet"
        icon={dark ? Sun : Moon}
        label={dark ? 'Light theme' : 'Dark theme'}
        onClick={() => usePreferences.setState({ theme: dark ? 'light' : 'dark' })}
      />
      <Operator />
      {helping && <ShortcutList onClose={() => setHelping(false)} />}
    </header>
  );
}
