using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>Downloads the libraries of <c>MountLazy</c>.</summary>
internal interface ILazyLibraries
{
    Task LoadAsync(Mount mount);
}
