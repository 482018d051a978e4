namespace FileRouting.Compiler.Discovery;

/// <summary>The pages folder, the layouts folder or a mounted folder.</summary>
/// <param name="Directory">Its path.</param>
/// <param name="Folder">Where it lands in the tree. Null for the layouts folder, which has no place there.</param>
/// <param name="Style">How the names in it are read.</param>
/// <param name="Conventions">What else follows from that style.</param>
internal sealed record TreeRoot(string Directory, TreeFolder? Folder, NameStyle Style, RootConventions Conventions);
