namespace FileRouting.Compiler.Validation;

/// <summary>Makes sure that an endpoint's handlers see the same route values as its guards.</summary>
internal static class HandlerRules
{
    public static void Check(TreeFile file, DiagnosticBag diagnostics)
    {
        foreach (var handler in file.Code.Endpoint?.Handlers ?? [])
        {
            var parameters = handler.Children.Where(parameter => PathValueRules.CheckParameter(file, parameter, diagnostics)).ToList();
            foreach (var url in file.ServedPatterns())
            {
                var takesEveryValue = url.Parameters.All(routeParameter => Takes(handler, routeParameter));
                parameters.ForEach(parameter => CheckParameter(handler, parameter, url, takesEveryValue, diagnostics));
            }
        }
    }

    private static bool Takes(Declaration handler, SegmentPart routeParameter) =>
        handler.Children.Any(parameter =>
            parameter.Has("AsParameters") || UrlPattern.SameName(BindingSources.NameOf(parameter), routeParameter.Text)
        );

    private static void CheckParameter(
        Declaration handler,
        Declaration parameter,
        UrlPattern url,
        bool takesEveryValue,
        DiagnosticBag diagnostics
    )
    {
        var source = BindingSources.Of(parameter);
        var isServiceOrBody = source is null && SimpleTypes.Of(parameter.Type) is null;
        if (source is { HasUnreadArguments: true } || isServiceOrBody || parameter.Has("FromGuard"))
        {
            return;
        }

        var name = BindingSources.NameOf(parameter);
        if (url.FindParameter(name) is { } routeParameter)
        {
            var properName = ParameterNames.Camel(routeParameter.Text);
            if (name.Equals(properName, StringComparison.OrdinalIgnoreCase))
            {
                Signatures.CheckType(parameter, url, routeParameter, diagnostics);
            }
            else
            {
                diagnostics.WrongCode(
                    parameter.Location,
                    $"The value [{routeParameter.Text}] reaches a handler as '{properName}'. Rename '{name}' to that."
                );
            }

            return;
        }

        // Once every route value is taken, a further parameter is a required query value, as in any minimal API.
        var looksLikeTypo = source is null && !takesEveryValue && Signatures.IsRequired(parameter);
        if (source?.Name == "FromRoute" || looksLikeTypo)
        {
            diagnostics.WrongCode(
                parameter.Location,
                $"{handler.Name} takes '{name}', and the path {url} has no such value. {Signatures.SuggestNames(url)} For a query value, mark it [FromQuery]."
            );
        }
    }
}
