using System.CommandLine;
using FileRouting.Tool;
using FileRouting.Tool.Adoption;
using FileRouting.Tool.Migration;

var commands = new Command("filerouting", "Moves a Blazor app to FileRouting. Every URL answers as it did, and no new one does.")
{
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
    Define("adopt", "Adds FileRouting to an app, or moves an app that has it to this tool's version.", (app, root, progress) =>
        Adopter.Plan(app, root, PackageBundle.Installed(), progress)
    ),
    Define("migrate", "Moves each @page file to the name that gives the same URL.", (app, _, progress) => Migrator.Plan(app, progress)),
};

// After Ctrl+C the process must live until it has undone its writes.
return await commands.Parse(args).InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = TimeSpan.FromMinutes(1) });

static Command Define(string name, string description, Planner planner)
{
    var project = new Argument<string>("project") { Description = "A project file, or its folder.", DefaultValueFactory = _ => "." };
    var dryRun = new Option<bool>("--dry-run") { Description = "Prints the diff, and changes nothing." };
    var command = new Command(name, description) { project, dryRun };
    command.SetAction(
        (parsed, cancellation) =>
            Task.Run(
                () =>
                    new CommandRunner(Console.Out, Console.Error).Run(
                        planner,
                        parsed.GetValue(project)!,
                        parsed.GetValue(dryRun),
                        cancellation
                    ),
                CancellationToken.None
            )
    );
    return command;
}
