using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FileRouting.Tool.Adoption;

/// <summary>Edits the code that starts the app, in <c>Program.cs</c> or wherever it is.</summary>
internal static class StartupEditor
{
    public static Snapshot MapFileRoutes(App app)
    {
        var calls = App.Calls(app.Main, "MapRazorComponents");
        var count = calls.Count + App.Calls(app.Main, "MapFileRoutes").Count;
        if (count == 0)
        {
            throw new ManualStepException(
                app.Main.File.Path,
                "No C# file calls MapRazorComponents<App>(), so this is no Blazor Web App. Make it one first. If it only hosts a WebAssembly project, name that project."
            );
        }

        if (calls.Count > 0 && count > 1)
        {
            throw new ManualStepException(
                calls[^1].Path,
                "The app maps components more than once. Change the call that serves its pages to MapFileRoutes<App>()."
            );
        }

        return calls is [var call] ? app.Files.Edit(call.Path, Replace(call.Method.Name.Identifier, "MapFileRoutes")) : app.Files;
    }

    public static Snapshot AddToServer(App app)
    {
        if (App.Calls(app.Main, "AddFileRouting").Count > 0)
        {
            return app.Files;
        }

        var mounts = string.Concat(
            app.Clients.Select(client => $".Mount(typeof({client.RootNamespace}.{client.Settings.UrlsClass}).Assembly)")
        );
        var added = mounts.Length == 0 ? "AddFileRouting()" : $"AddFileRouting(routes => routes{mounts})";
        if (
            App.Calls(app.Main, "AddRazorComponents") is not [var call]
            || StatementOf(call) is not { } statement
            || Receiver(call) is not { } services
        )
        {
            throw new ManualStepException(
                app.Main.File.Path,
                $"No single statement calls AddRazorComponents(). Add builder.Services.{added}; beside that call."
            );
        }

        var text = app.Files.Text(call.Path);
        var comment = statement.GetTrailingTrivia().ToString().TrimEnd();
        return app.Files.Edit(
            call.Path,
            TextEdit.Insert(statement.Span.End + comment.Length, $"\n{text.IndentAt(statement.SpanStart)}{services}.{added};")
        );
    }

    /// <summary>Mounting a client has the server answer its pages, which it does today only if it was told of the client's assembly.</summary>
    public static void CheckClientsAreServed(App app)
    {
        var isServed = App.Calls(app.Main, "AddAdditionalAssemblies").Count > 0 || App.Calls(app.Main, "AddFileRouting").Count > 0;
        if (
            !isServed
            && app.Clients.FirstOrDefault(client => client.Components.Any(path => client.Code(path).Razor!.Named("page").Any()))
                is { } unserved
        )
        {
            throw new ManualStepException(
                unserved.File.Path,
                "The server does not answer this project's pages, and FileRouting would. If it should, add AddAdditionalAssemblies(...) after MapRazorComponents<App>()."
            );
        }
    }

    public static Snapshot AddToWebAssembly(Project project)
    {
        if (App.Calls(project, "AddFileRouting").Count > 0)
        {
            return project.Files;
        }

        var builders = App.Calls(project, "CreateDefault")
            .Where(call => call.Method.Expression.ToString().EndsWith("WebAssemblyHostBuilder", StringComparison.Ordinal))
            .Select(call => (call.Path, Name: (call.Syntax.Parent?.Parent as VariableDeclaratorSyntax)?.Identifier.Text));
        var builds = App.Calls(project, "Build").FindAll(call => builders.Contains((call.Path, call.Method.Expression.ToString())));
        if (builds is not [var build] || StatementOf(build) is not { } statement)
        {
            throw new ManualStepException(
                project.File.Path,
                "No single statement builds a WebAssemblyHostBuilder. Add builder.Services.AddFileRouting(); before it is built."
            );
        }

        var indent = project.Files.Text(build.Path).IndentAt(statement.SpanStart);
        return project.Files.Edit(
            build.Path,
            TextEdit.Insert(statement.SpanStart, $"{build.Method.Expression}.Services.AddFileRouting();\n\n{indent}")
        );
    }

    /// <summary>A standalone app adds its head outlet in C#, as a root component.</summary>
    public static Snapshot ReplaceHeadOutlet(Project project) =>
        App.Calls(project, "Add")
            .Where(call =>
                call.Method.Name
                    is GenericNameSyntax { TypeArgumentList.Arguments: [IdentifierNameSyntax { Identifier.Text: "HeadOutlet" }] }
            )
            .GroupBy(call => call.Path, call => ((GenericNameSyntax)call.Method.Name).TypeArgumentList.Arguments[0].GetFirstToken())
            .Aggregate(project.Files, (files, names) => files.Edit(names.Key, [.. names.Select(name => Replace(name, "RouteHeadOutlet"))]));

    private static TextEdit Replace(SyntaxToken token, string text) => new(token.SpanStart, token.Span.End, text);

    /// <summary>The statement of a call, if another can stand beside it and run when it does.</summary>
    private static StatementSyntax? StatementOf(Call call) =>
        call.Syntax.Ancestors().FirstOrDefault(node => node is StatementSyntax or LambdaExpressionSyntax or ArrowExpressionClauseSyntax)
            is StatementSyntax { Parent: BlockSyntax or GlobalStatementSyntax } statement
                and (ExpressionStatementSyntax or LocalDeclarationStatementSyntax)
            ? statement
            : null;

    /// <summary>What a chain of calls starts from, such as <c>builder.Services</c>.</summary>
    private static string? Receiver(Call call)
    {
        var receiver = call.Method.Expression;
        while (receiver is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax earlier })
        {
            receiver = earlier.Expression;
        }

        var isServices = receiver == call.Method.Expression || receiver.ToString().EndsWith("services", StringComparison.OrdinalIgnoreCase);
        var hasCall = receiver.DescendantNodesAndSelf().Any(node => node is InvocationExpressionSyntax);
        return isServices && !hasCall ? string.Concat(receiver.DescendantTokens().Select(token => token.Text)) : null;
    }
}
