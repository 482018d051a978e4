using System.Globalization;
using FileRouting;

public static class DeskData
{
    public static string Load(string org) => $"{org} {CultureInfo.CurrentUICulture.Name}";

    [RouteAction]
    public static RouteActionResult Run(Demo.Client.Stamp input, string org) => RouteActionResult.Done.WithMessage("Stamped by " + org);
}
