extern alias task;

global using FileRouting.UnitTests.Support;
global using task::FileRouting.Tasks;
global using task::FileRouting.Tasks.Building;
global using task::FileRouting.Tasks.Content;
global using task::FileRouting.Tasks.Diagnostics;
global using task::FileRouting.Tasks.Emit;
global using task::FileRouting.Tasks.Model;
global using task::FileRouting.Tasks.Scanning;
global using task::FileRouting.Tasks.Scanning.Code;
global using task::FileRouting.Tasks.Scanning.Matter;
global using Diagnostic = task::FileRouting.Tasks.Diagnostics.Diagnostic;
global using Kind = task::FileRouting.Patterns.FileKind;
