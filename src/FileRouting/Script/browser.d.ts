// The types of the modules in this folder, kept here so that visitors do not download them.

interface DotNetObject {
  invokeMethodAsync(name: string, ...values: unknown[]): Promise<unknown>;
}

interface Prefetched {
  expires: number;
  controller: AbortController;
  /** Absent under an interactive router, which holds the data itself. Empty when the answer was no page. */
  response?: Promise<Response | void>;
}

/** Where the visitor is, and what is under way. */
interface NavigationState {
  /** The URL of what is on screen. The address bar is ahead of it during a navigation. */
  shownUrl: string;
  /** The URL of the page that is behind it, when that one shows in a dialog. */
  behindUrl?: string;
  /** What tells its history entry from the others. */
  shownKey: string;
  /** Whether more of the page on screen has yet to come, or never came. */
  isStreaming?: boolean;
  /** Why the answer that Blazor is about to apply changes nothing. */
  stays?: 'modal' | 'address';
  /** Set while the history goes back to the entry that is on screen. */
  isReturning?: boolean;
  /** Whether this document has shown a page that no cache may keep. */
  showsPrivate?: boolean;
  /** The forms that the user has just sent or agreed to leave. */
  leftOnPurpose?: HTMLElement[];
  /** Whether a link has led to an anchor that has not been found yet. */
  wantsAnchor?: boolean;
  /** The URL of the history entry before this one, when that is known. */
  previousUrl?: string;
  /** Whether Blazor's enhanced navigation has started. */
  isEnhanced?: boolean;
  /** The interactive router's Prefetcher. */
  router?: DotNetObject;
  /** Whether the route is kept after #. */
  usesHash?: boolean;
  /** Set while a change of hash is replayed for Blazor. */
  isReplayingHash?: boolean;
  isNavigating?: boolean;
  /** Whether the interactive router has started on a page that it has yet to show. */
  isRouterBusy?: boolean;
  /** Whether that router has shown another path since the last page was announced. */
  hasNewPath?: boolean;
  /** The key of the interactive layout that is running. */
  livePart?: string | null;
  /** Whether the document has its next page, and that layout has yet to show it. */
  awaitsPart?: boolean;
  /** Whether the last move was Back or Forward. */
  isTraversal?: boolean;
  /** Whether a navigation led here, so that the heading should have the focus. */
  wantsFocus?: boolean;
  /** Where the page should be scrolled to, until it is tall enough or the user takes over. */
  scrollTop?: number;
  clickedLink?: HTMLAnchorElement | null;
  modalOpener?: HTMLElement | null;
  hoverTimer?: number;
  transition?: ViewTransition | null;
  /** The transition that the last press of a pointer cut short. */
  skippedTransition?: ViewTransition | null;
  /** Resolves when the transition has its picture of the old page. */
  captured?: Promise<unknown>;
  playTransition?: () => void;
  /** Whether the app has turned enhanced navigation off. */
  loadsWholePages?: boolean;
  /** The message of the last action, and the page that it belongs to. */
  message?: { text: string; url: string };
  /** Set while the page is replaced by a newer one that must keep the user's text. */
  replacing?: { url: string; note(): () => void; restore?: () => void; finish(): void };
  typingTimer?: number;
}

/** Gives a response the fragment that fetch drops when it follows a redirect. */
type KeepFragment = (response: Response, url: string, init?: RequestInit) => Promise<Response>;

/** Takes what a page's script has returned from ready(), and calls it if it is a function. */
type LeaveModule = (ready: Promise<unknown>, src: string) => void;

/** An input, a textarea, a select or a button. */
type Field = HTMLInputElement & { options?: HTMLOptionsCollection };

type PostAction = (url: string, headers: Record<string, string>, body: FormData) => Promise<{ response?: Response; json: string }>;

type Listen = <K extends keyof WindowEventMap | "visibilitychange">(type: K, handler: (event: K extends keyof WindowEventMap ? WindowEventMap[K] : Event) => unknown) => void;

interface Window {
  /** Only prefetch is public. BrowserScript.cs calls the rest. */
  FileRouting?: {
    prefetch(url: string): Promise<unknown> | undefined;
    _router(router: DotNetObject, usesHash: boolean): void;
    _started(url: string): void;
    _leaving(): Promise<unknown> | undefined;
    _shown(elementsAreNew: boolean, isCovered: boolean, url: string, pathChanged: boolean): void;
    _hydrated(part: string | null): void;
    _title(title: string, url: string): void;
    _persistedData(): (string | undefined)[];
    _retry(assembly: string): void;
    _readForm(form: HTMLFormElement): Blob;
    _post(url: string, wanted: string, texts: [string, string][], files: [string, string, string, BlobPart][]): Promise<string>;
    _submitted(form: HTMLFormElement, hasErrors: boolean): void;
    _acted(message: string | null, onNextPage: boolean): void;
    _refresh(): Promise<void>;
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
