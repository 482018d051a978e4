using System.ComponentModel.DataAnnotations;

public static class Reports
{
    [EndpointName("report")]
    public static string Get([Range(2000, 2100)] int year, int? month) => $"report {year} {month}.";
}
