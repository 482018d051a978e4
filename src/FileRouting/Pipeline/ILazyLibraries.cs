namespace FileRouting.Pipeline;

/// <summary>Downloads the libraries of <c>MountLazy</c>.</summary>
internal interface ILazyLibraries
{
    Task LoadAsync(Mount mount);
}
