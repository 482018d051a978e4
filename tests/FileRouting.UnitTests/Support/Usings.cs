extern alias task;

global using FileRouting.UnitTests.Support;
global using task::FileRouting.Compiler;
global using task::FileRouting.Compiler.Content;
global using task::FileRouting.Compiler.Diagnostics;
global using task::FileRouting.Compiler.Discovery;
global using task::FileRouting.Compiler.Emit;
global using task::FileRouting.Compiler.Locking;
global using task::FileRouting.Compiler.Model;
global using task::FileRouting.Compiler.Sources;
global using task::FileRouting.Compiler.Syntax;
global using task::FileRouting.Tasks;
global using task::FileRouting.Tasks.Building;
global using Diagnostic = task::FileRouting.Compiler.Diagnostics.Diagnostic;
global using Kind = task::FileRouting.Patterns.FileKind;
