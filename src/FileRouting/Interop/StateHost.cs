namespace FileRouting.Interop;

/// <summary>
/// The parent of a page or layout that has <c>[PersistentState]</c>. Blazor's key for such a property includes the type of the
/// component's parent, so that type must be the same while prerendering and afterwards.
/// </summary>
internal sealed class StateHost : ChildContentHost;
