window.docsRuns = (window.docsRuns ?? 0) + 1;
