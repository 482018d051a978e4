// Blazor imports this by its name, before it starts. See docs/browser.md.
export {};
