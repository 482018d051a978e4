using System.ComponentModel;
using Microsoft.AspNetCore.Http.Metadata;

namespace FileRouting.Generated;

/// <summary>
/// What <c>[FromGuard]</c> means in a project whose handlers use it, by an alias in generated code. Minimal APIs then never read the
/// parameter from the request. <see cref="FromGuardAttribute"/> itself cannot say so, since a browser does not have this interface.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class HandlerFromGuardAttribute : FromGuardAttribute, IFromServiceMetadata;
