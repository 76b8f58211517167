import { create } from 'zustand';

export type Page = 'desk' | 'incidents' | 'search';

interface Route {
  page: Page;
  incident: string | null;
}

function currentRoute(): Route {
  const [page, query] = location.hash.slice(1).split('?');
  return {
    page: page === 'incidents' || page === 'search' ? page : 'desk',
    incident: new URLSearchParams(query).get('id'),
  };
}

export const useRoute = create<Route>(currentRoute);

window.addEventListener('hashchange', () => useRoute.setState(currentRoute()));

export function incidentLink(id: string): string {
  return `#incidents?${new URLSearchParams({ id })}`;
}
