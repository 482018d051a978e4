using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.OutputCaching;

public static class VaultData
{
    [AllowAnonymous, OutputCache]
    public static string Get() => "SECRET " + Demo.Trace.Hit("endpoint");

    [AllowAnonymous]
    public static string Post() => "SECRET " + Demo.Trace.Hit("endpoint");
}
