// What Blazor's script keeps to itself. docs/architecture.md lists each reliance, with its test.

// The Accept header by which an enhanced navigation is known.
export const ENHANCED_PAGE = 'text/html; blazor-enhanced-nav=on';

// The response headers that say that a page is Blazor's, and where a redirect leads that fetch must not follow.
export const PAGE_HEADER = 'blazor-enhanced-nav';
export const REDIRECT_HEADER = 'blazor-enhanced-nav-redirect-location';

/**
 * The runtime remembers a failed download of a lazy assembly, and would give the same failure for ever.
 * @param {string} name
 */
export const forgetDownload = name => delete Blazor.runtime.getConfig().resources.lazyAssembly.find(file => file.virtualPath == name)?.pendingDownloadInternal;

/**
 * Whether an element of a fetched page has an interactive component, or gets its content later in the stream.
 * @param {string} html
 * @param {Element} element
 */
export const needsBlazor = (html, element) => html.includes('<blazor-ssr') || element.innerHTML.includes('<!--Blazor:');
