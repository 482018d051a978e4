using Microsoft.AspNetCore.Mvc;

public static class Rows
{
    public static async Task<string> Post(IAsyncEnumerable<int> rows, [FromServices] IFormatProvider? absent) => $"{await rows.CountAsync()} rows, {absent is null}";
}
