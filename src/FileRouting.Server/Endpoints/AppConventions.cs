using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;

namespace FileRouting.Endpoints;

/// <summary>The conventions that the app has added to the builder that <c>MapFileRoutes</c> returned.</summary>
internal sealed class AppConventions(IReadOnlyList<Action<EndpointBuilder>> first, IReadOnlyList<Action<EndpointBuilder>> final)
{
    public IReadOnlyList<Action<EndpointBuilder>> First => first;

    public IReadOnlyList<Action<EndpointBuilder>> Final => final;

    /// <summary>Reads Blazor's builder, which is sealed and runs its conventions only for classes with <c>[Route]</c>.</summary>
    /// <param name="builder">The builder of the pages.</param>
    /// <param name="after">Our first convention. Those before it are Blazor's own.</param>
    /// <param name="except">Our final convention.</param>
    public static AppConventions Of(
        RazorComponentsEndpointConventionBuilder builder,
        Action<EndpointBuilder> after,
        Action<EndpointBuilder> except
    ) =>
        new(
            [.. BlazorEndpoint.ConventionsOf(builder).SkipWhile(convention => convention != after).Skip(1)],
            [.. BlazorEndpoint.FinallyConventionsOf(builder).Where(convention => convention != except)]
        );

    /// <summary>
    /// The conventions of the pages, for handlers and linked files. <c>AllowAnonymous()</c> and <c>DisableAntiforgery()</c>
    /// are written with pages in mind, so they do not lift a protection there.
    /// </summary>
    public AppConventions WithoutOptOuts() => new([.. first.Select(WithoutOptOut)], [.. final.Select(WithoutOptOut)]);

    public void Apply(EndpointBuilder endpoint)
    {
        foreach (var convention in first)
        {
            convention(endpoint);
        }

        foreach (var convention in final)
        {
            convention(endpoint);
        }
    }

    private static Action<EndpointBuilder> WithoutOptOut(Action<EndpointBuilder> convention) =>
        endpoint =>
        {
            var before = endpoint.Metadata.Where(IsOptOut).ToList();
            convention(endpoint);
            for (var i = endpoint.Metadata.Count - 1; i >= 0; i--)
            {
                if (IsOptOut(endpoint.Metadata[i]) && !before.Contains(endpoint.Metadata[i], ReferenceEqualityComparer.Instance))
                {
                    endpoint.Metadata.RemoveAt(i);
                }
            }
        };

    private static bool IsOptOut(object metadata) => metadata is IAllowAnonymous or IAntiforgeryMetadata { RequiresValidation: false };
}
