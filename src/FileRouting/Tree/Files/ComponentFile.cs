using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Tree;

/// <summary>A file that renders: a page, a modal, a layout, or a not-found, error or loading page.</summary>
internal abstract class ComponentFile(FileKind kind, string path, [DynamicallyAccessedMembers(Reflected.Component)] Type component)
    : RouteFile(kind, path)
{
    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type Component { get; } = component;

    public ComponentFacts Facts => field ??= new ComponentFacts(Component);

    /// <summary>Whether it has <c>@page</c> or <c>[Route]</c>, and so behaves as it would in a stock app.</summary>
    public bool HasRouteTemplate => Patterns.Exists(pattern => pattern.Template is not null);

    /// <summary>What <c>layout:</c> in its front matter says. Null when it has no such key.</summary>
    public LayoutSetting? LayoutSetting { get; set; }

    /// <summary>The path of its <c>.razor.js</c> file.</summary>
    public string? Script { get; set; }

    public byte[]? FrontMatterJson { get; set; }

    /// <summary>As the build wrote it, with an image beside the file marked and not yet a URL. A translation has the keys of its original too.</summary>
    public FrontMatter FrontMatter =>
        field ??= (FrontMatterJson is null ? new FrontMatter([], Path) : FrontMatterReader.Read(FrontMatterJson, Path)).Over(
            Translation?.Original?.FrontMatter
        );

    /// <summary>The file that routing, guards and the cache know: this one, or the one that it translates.</summary>
    public ComponentFile Original => Translation?.Original ?? this;

    /// <summary>The <c>.load.cs</c> file at its path.</summary>
    public LoaderFile? ServerLoader { get; set; }

    public Loader? Loader => field ??= Loader.Find(this);

    /// <summary>Whether the build has seen an action in it, which the start-up then checks.</summary>
    public bool DeclaresActions { get; set; }

    /// <summary>Its own, and those of its <c>.load.cs</c> file.</summary>
    public RouteMethod[] Actions => field ??= [.. RouteMethod.FindActions(Component, this), .. ServerLoader?.Actions ?? []];

    /// <summary>The record of each <c>[RouteQuery]</c> property.</summary>
    /// <exception cref="InvalidOperationException">One cannot be bound, or the component takes a value of its path from the query or a form.</exception>
    public (string Property, QueryShape Shape)[] QueryProperties => field ??= PathValueSources.ReadQueryProperties(this);

    public override bool IsGuarded => base.IsGuarded || Facts.Authorization.Length > 0;

    /// <summary>Whether it is in an assembly that can never be loaded in a browser.</summary>
    public bool IsServerOnly => (Source ?? IRouteSource.Of(Component.Assembly))?.ServerOnly == true;

    /// <summary>Whether it or one of its guards has <c>[ExcludeFromInteractiveRouting]</c>.</summary>
    public bool IsStaticOnly =>
        Facts
            .Attributes.Concat(Guards.SelectMany(guard => guard.Guard.Attributes))
            .Any(attribute => attribute is ExcludeFromInteractiveRoutingAttribute);

    public static ComponentFile Create(FileKind kind, string path, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        kind switch
        {
            FileKind.Page => new PageFile(path, component),
            FileKind.Modal => new ModalFile(path, component),
            FileKind.Layout => new LayoutFile(path, component),
            FileKind.NotFound => new NotFoundFile(path, component),
            FileKind.Error => new ErrorFile(path, component),
            FileKind.Loading => new LoadingFile(path, component),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "That kind of file has no component."),
        };
}

/// <summary>The layout that front matter has chosen, or none.</summary>
internal sealed class LayoutSetting([DynamicallyAccessedMembers(Reflected.Component)] Type? layout)
{
    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? Layout { get; } = layout;
}
