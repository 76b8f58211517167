import { ChevronLeft, ChevronRight, Search, SearchX } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { linesOf, type Line } from '../../outputs/report/lines.js';
import type { SearchReply } from '../../server/api/events.js';
import { apiUrl } from '../service/api.js';
import { nowMs } from '../service/clock.js';
import { useDesk } from '../service/desk.js';
import { useRecentEvents } from '../service/recent-events.js';
import { useReply } from '../service/use-reply.js';
import { Button } from '../ui/button.js';
import { fieldsOf, Problem } from '../ui/form.js';
import { Empty, Panel, Scroller } from '../ui/panel.js';
import { LineList } from './line-list.js';

const PAGE_SIZE = 100;
const HOUR_MS = 3_600_000;
const PERIODS = {
  'Last hour': 1,
  'Last 12 hours': 12,
  'Last 24 hours': 24,
  'Last 7 days': 168,
  'Last 30 days': 720,
};

interface Query {
  q: string;
  channel: string;
  from: string;
  /** Where each page after the first began. */
  pages: number[];
}

function queryOf(form: HTMLFormElement): Query {
  const field = fieldsOf(form);
  const from = field('hours') && new Date(nowMs() - Number(field('hours')) * HOUR_MS).toISOString();
  return { q: field('q').trim(), channel: field('channel'), from, pages: [] };
}

/** Newest first, and each transmission with its meaning and corrections, whichever of them matched. */
function linesFound({ events, related }: SearchReply): Line[] {
  const belonging = related.filter(({ type }) => ['transmission', 'report', 'action'].includes(type));
  const bySeq = new Map([...events, ...belonging].map((event) => [event.seq, event]));
  return linesOf([...bySeq.values()].sort((a, b) => a.seq - b.seq)).reverse();
}

function Results({ query, onPage }: { query: Query; onPage: (pages: number[]) => void }): ReactElement {
  const { pages, ...filters } = query;
  const lastAction = useRecentEvents(({ all }) => all.findLast((event) => event.type === 'action'));
  const url = apiUrl(['search'], { ...filters, before: pages.at(-1), limit: PAGE_SIZE });
  const { reply, problem } = useReply<SearchReply>(url, lastAction ?? query);
  if (!reply) return <Problem>{problem}</Problem>;
  const oldest = reply.events.at(-1);
  if (!oldest && pages.length === 0) {
    return (
      <Empty icon={SearchX} title="No line has all of those words">
        Try fewer words or a longer period. A word that was misheard is logged as it was heard.
      </Empty>
    );
  }
  return (
    <Scroller key={url} label="Results, newest first">
      <LineList interactive dated showChannel lines={linesFound(reply)} />
      <div className="row pager">
        {pages.length > 0 && (
          <Button icon={ChevronLeft} onClick={() => onPage(pages.slice(0, -1))}>
            Newer
          </Button>
        )}
        {oldest && reply.events.length >= PAGE_SIZE && (
          <Button icon={ChevronRight} onClick={() => onPage([...pages, oldest.seq])}>
            Older
          </Button>
        )}
      </div>
    </Scroller>
  );
}

export function SearchPage(): ReactElement {
  const channels = useDesk((desk) => desk.channels);
  const [query, setQuery] = useState<Query | null>(null);
  return (
    <Panel title="Search the log" className="search">
      <form
        role="search"
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          setQuery(queryOf(event.currentTarget));
        }}
      >
        <input
          autoFocus
          required
          type="search"
          name="q"
          aria-label="Words to find"
          onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
          placeholder="A unit, a street, or any words that were said"
        />
        <select name="channel" aria-label="Channel">
          <option value="">All channels</option>
          {channels.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <select name="hours" aria-label="Period">
          <option value="">Any time</option>
          {Object.entries(PERIODS).map(([label, hours]) => (
            <option key={label} value={hours}>
              {label}
            </option>
          ))}
        </select>
        <Button look="primary" type="submit" icon={Search}>
          Search
        </Button>
      </form>
      {query?.q ? (
        <Results query={query} onPage={(pages) => setQuery({ ...query, pages })} />
      ) : (
        <Empty icon={Search} title="Find anything that was said">
          Search covers the whole stored log, corrections included. Each result plays its recording.
        </Empty>
      )}
    </Panel>
  );
}
