using FileRouting.Tool.Code;
using FileRouting.Tool.Files;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FileRouting.Tool.Projects;

/// <summary>A method call in the app's C#.</summary>
internal sealed record Call(string Path, InvocationExpressionSyntax Syntax, MemberAccessExpressionSyntax Method);

/// <summary>A server with its <c>.Client</c> projects, or any other project alone.</summary>
internal sealed record App(Project Main, IReadOnlyList<Project> Clients)
{
    public Snapshot Files => Main.Files;

    public IEnumerable<Project> Projects => Clients.Prepend(Main);

    public static App Open(Snapshot files, string project)
    {
        var main = new Project(files, project);
        var references = main.File.IsServer ? main.File.ProjectReferences.Where(path => files.Read(path) is not null) : [];
        return new App(
            main,
            [.. references.Where(path => new ProjectFile(files, path).IsHostedClient).Select(path => new Project(files, path))]
        );
    }

    /// <summary>The calls of a method in a project, found by its name.</summary>
    public static List<Call> Calls(Project project, string method) =>
        [
            .. from path in project.Sources
            where SourceCode.IsCSharp(path) && project.Files.Text(path).Text.Contains(method)
            from call in project.Code(path).CSharp!.DescendantNodes().OfType<InvocationExpressionSyntax>()
            where call.Expression is MemberAccessExpressionSyntax access && access.Name.Identifier.ValueText == method
            select new Call(path, call, (MemberAccessExpressionSyntax)call.Expression),
        ];

    /// <summary>The app in a snapshot that has the same project files.</summary>
    public App In(Snapshot files) => files == Files ? this : new(Main.In(files), [.. Clients.Select(client => client.In(files))]);

    /// <summary>This app's own instance of a project of another snapshot.</summary>
    public Project Same(Project project) => Projects.First(own => own.File.Path == project.File.Path);

    /// <summary>The errors that the build would report for the trees, with paths of the snapshot.</summary>
    public List<string> Diagnostics(bool errors) =>
        [
            .. from project in Projects
            from diagnostic in project.Tree.Diagnostics
            where diagnostic.IsError == errors
            let file = diagnostic.File.Length == 0 ? project.File.Path : project.File.Locate(diagnostic.File)
            select $"{file}: {diagnostic.Code}: {diagnostic.Message}",
        ];
}
