import { isRecord } from '../../fhir/json.ts';
import { createStore } from '../store.ts';

export const PANES = ['form', 'both', 'text'] as const;
export type Panes = (typeof PANES)[number];

export interface Layout {
  readonly panes: Panes;
  /** The form's share of the width, and the panes' share of the height, in percent. */
  readonly formWidth: number;
  readonly panesHeight: number;
  /** The panes' share while the panel shows the element table, which needs more room. */
  readonly panesHeightOverTable: number;
  readonly isPanelOpen: boolean;
}

const STORAGE_KEY = 'calque.editor-layout';
const FORMAT_VERSION = 1;

export const SHARE = { min: 15, max: 85 };
export const boundedShare = (share: number): number => Math.min(SHARE.max, Math.max(SHARE.min, share));

function readStored(): unknown {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}');
  } catch {
    return undefined;
  }
}

const shareOr = (share: unknown, usual: number): number => (typeof share === 'number' ? boundedShare(share) : usual);

function parseLayout(stored: unknown): Layout {
  const { panes, formWidth, panesHeight, panesHeightOverTable, isPanelOpen } = isRecord(stored) ? stored : {};
  return {
    panes: PANES.find((choice) => choice === panes) ?? 'both',
    formWidth: shareOr(formWidth, 50),
    panesHeight: shareOr(panesHeight, 70),
    panesHeightOverTable: shareOr(panesHeightOverTable, 45),
    isPanelOpen: isPanelOpen !== false,
  };
}

export const layoutStore = createStore(parseLayout(readStored()));

export function changeLayout(changes: Partial<Layout>): void {
  layoutStore.set({ ...layoutStore.get(), ...changes });
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: FORMAT_VERSION, ...layoutStore.get() }));
  } catch {
    // Storage is blocked or full: the layout holds until the page closes.
  }
}

const narrow = matchMedia('(width < 760px)');
/** Whether there is room for one pane only. */
export const narrowStore = createStore(narrow.matches);
narrow.addEventListener('change', () => narrowStore.set(narrow.matches));

export const shownPanes = (panes: Panes, isNarrow: boolean): Panes => (isNarrow && panes === 'both' ? 'form' : panes);

/** The pane that takes the focus when the user goes to a place. */
export const paneToFocus = (): 'form' | 'text' =>
  shownPanes(layoutStore.get().panes, narrowStore.get()) === 'form' ? 'form' : 'text';

export type PanelTab = 'problems' | 'coverage' | 'console';
export const panelTabStore = createStore<PanelTab>('problems');

export function showPanel(tab: PanelTab): void {
  panelTabStore.set(tab);
  changeLayout({ isPanelOpen: true });
}
