using System.Globalization;
using System.Runtime.InteropServices.JavaScript;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Locales;

/// <summary>
/// The one locale of an interactive renderer. A change of language loads the document again: WebAssembly fetches its satellite
/// assemblies only as it starts, and no component that is on screen would know to render again.
/// </summary>
internal sealed class DocumentLocale(RouteCatalog catalog, IServiceProvider services)
{
    /// <summary>Null until <see cref="Follow"/>, and in an app with no locales.</summary>
    public SiteLocale? Locale { get; private set; }

    /// <summary>An app with no pages has none, and must still start.</summary>
    private NavigationManager Manager => services.GetRequiredService<NavigationManager>();

    /// <summary>Sets the culture from the address bar, before Blazor chooses which satellite assemblies to fetch.</summary>
    public static void StartInBrowser(LocaleSettings settings)
    {
        if (!OperatingSystem.IsBrowser())
        {
            return;
        }

        using var document = JSHost.GlobalThis.GetPropertyAsJSObject("document")!;
        var root = new Uri(new Uri(document.GetPropertyAsString("baseURI")!), ".").AbsoluteUri.TrimEnd('/');
        var path = AppAddress.Split(document.GetPropertyAsString("URL")!, root)?.Path ?? "/";
        CurrentApp.LocaleOfBrowser = settings.Of(path) ?? settings.Best([CultureInfo.CurrentUICulture.Name]);
        UseEverywhere(SiteLocale.CultureOf(CurrentApp.LocaleOfBrowser));
    }

    /// <summary>Takes the locale that the document was loaded in, and watches for an address in another.</summary>
    public void Follow()
    {
        if (catalog.Table.Editions is not SiteLocales locales)
        {
            return;
        }

        Locale = locales.Find(
            CurrentApp.LocaleOfBrowser ?? NameAt(Manager.Uri) ?? locales.Settings.Best([CultureInfo.CurrentUICulture.Name])
        );
        if (catalog.Host.HasOneUser)
        {
            UseEverywhere(Locale!.Culture);
        }

        Manager.LocationChanged += (_, args) => ReloadIfLeft(args.Location);

        // An enhanced navigation may have come while WebAssembly was starting.
        ReloadIfLeft(Manager.Uri);
    }

    /// <summary>Whether an address is in another locale, so that the document is about to load again.</summary>
    public bool IsLeftBy(string url) => Locale is not null && NameAt(url) is { } name && name != Locale.Name;

    private static void UseEverywhere(CultureInfo culture) =>
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.DefaultThreadCurrentCulture = culture;

    private string? NameAt(string url) =>
        AppAddress.Locate(Manager, url) is var (path, _) ? ((SiteLocales)catalog.Table.Editions).Settings.Of(path) : null;

    private void ReloadIfLeft(string url)
    {
        if (IsLeftBy(url))
        {
            Manager.Refresh(forceReload: true);
        }
    }
}
