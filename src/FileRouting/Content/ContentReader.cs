using System.ComponentModel;

namespace FileRouting.Generated;

/// <summary>Returns a content page as UTF-8: its headings as one line of JSON, then its HTML.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate ReadOnlySpan<byte> ContentReader();
