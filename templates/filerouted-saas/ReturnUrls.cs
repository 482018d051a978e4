using Microsoft.AspNetCore.Http.HttpResults;

namespace FileRoutedSaas;

public static class ReturnUrls
{
    /// <summary>Anyone can write a link with a ReturnUrl, so one that leads to another site is ignored.</summary>
    public static string LocalOrHome(string? url) => RedirectHttpResult.IsLocalUrl(url) && url[0] == '/' ? url : Urls.Index();
}
