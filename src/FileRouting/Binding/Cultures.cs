using System.Globalization;

namespace FileRouting.Binding;

/// <summary>For code that reads <see cref="CultureInfo.CurrentCulture"/> and takes no culture of its own.</summary>
internal static class Cultures
{
    public static T Run<T>(CultureInfo culture, Func<T> work)
    {
        var before = CultureInfo.CurrentCulture;
        if (ReferenceEquals(before, culture))
        {
            return work();
        }

        CultureInfo.CurrentCulture = culture;
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
