// The types of wwwroot/FileRouting.lib.module.js, kept here so that visitors do not download them.

interface DotNetObject {
  invokeMethodAsync(name: string, ...values: unknown[]): Promise<unknown>;
}

interface Prefetched {
  /** When it expires. */
  until: number;
  stop: AbortController;
  /** Absent under an interactive router, which holds the data itself. Empty when the answer was no page. */
  reply?: Promise<Response | void>;
}

/** Where the visitor is, and what is under way. */
interface Journey {
  /** The URL of what is on screen. The address bar is ahead of it during a navigation. */
  url: string;
  /** The URL of the history entry before this one, when that is known. */
  before?: string;
  /** Whether Blazor's enhanced navigation has started. */
  enhanced?: boolean;
  /** The interactive router's Prefetcher. */
  router?: DotNetObject;
  /** Whether the route is kept after #. */
  hash?: boolean;
  /** Set while a change of hash is replayed for Blazor. */
  telling?: boolean;
  busy?: boolean;
  /** Whether the last move was Back or Forward. */
  back?: boolean;
  /** Whether a navigation led here, so that the heading should have the focus. */
  arrived?: boolean;
  /** Where the new page should be scrolled to. */
  top?: number;
  /** The link that was last clicked. */
  link?: HTMLAnchorElement | null;
  /** What opened the modal. */
  opener?: HTMLElement | null;
  /** The timer of a hover. */
  hover?: number;
  /** The links that are watched for the viewport. */
  seen: WeakSet<Element>;
  view?: ViewTransition | null;
  /** The transition that the last press of a pointer cut short. */
  skipped?: ViewTransition | null;
  /** Resolves when the transition has its picture of the old page. */
  captured?: Promise<unknown>;
  /** Lets the transition play. */
  release?: () => void;
}

type Listen = <K extends keyof WindowEventMap | "visibilitychange">(type: K, handler: (event: K extends keyof WindowEventMap ? WindowEventMap[K] : Event) => unknown) => void;
type All = (selector: string) => HTMLElement[];
type Part = (url: string) => string;

interface Window {
  /** Only prefetch is public. Routers/BrowserScript.cs calls the rest. */
  FileRouting?: {
    prefetch(url: string): void;
    _router(router: DotNetObject, usesHash: boolean): void;
    _started(url: string): void;
    _leaving(): Promise<unknown> | undefined;
    _shown(replaced?: boolean): void;
    _hydrated(): void;
    _handoff(): (string | undefined)[];
    _retry(assembly: string): void;
    _local(router: DotNetObject, panel: HTMLElement): void;
  };
}

interface Navigator {
  connection?: { saveData?: boolean };
}

declare const Blazor: {
  /** pendingDownloadInternal is private to the runtime, which has no public way to download again. */
  runtime: { getConfig(): { resources: { lazyAssembly: { virtualPath: string; pendingDownloadInternal?: unknown }[] } } };
  addEventListener(type: string, handler: () => void): void;
  navigateTo(url: string, options: { replaceHistoryEntry: boolean; historyEntryState?: string }): void;
};
