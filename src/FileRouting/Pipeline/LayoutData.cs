namespace FileRouting.Pipeline;

/// <summary>Gives the <c>[FromLayout]</c> parameters of a loader their data.</summary>
internal static class LayoutData
{
    /// <summary>The nearest frame above one that has the data for each such parameter.</summary>
    /// <exception cref="InvalidOperationException">No layout has it.</exception>
    public static (int Parameter, Frame Layout)[] Find(Frame[] frames, int index)
    {
        (int, Frame)[] found = [];
        var parameters = frames[index].File.Loader?.Method?.Parameters ?? [];
        for (var i = 0; i < parameters.Length; i++)
        {
            if (parameters[i].Source == ParameterSource.Layout)
            {
                found = [.. found, (i, Nearest(frames[..index], parameters[i]))];
            }
        }

        return found;
    }

    /// <summary>False when a layout has failed. Its own failure is the one that shows, since it is further out.</summary>
    public static async ValueTask<bool> FillInAsync(Frame frame, object?[] arguments)
    {
        foreach (var (parameter, layout) in frame.LayoutsTaken)
        {
            await layout.Load!.Done;
            if ((arguments[parameter] = layout.Load.Data) is null)
            {
                return false;
            }
        }

        return true;
    }

    private static Frame Nearest(Frame[] layouts, MethodParameter parameter)
    {
        var wanted = Nullable.GetUnderlyingType(parameter.Type) ?? parameter.Type;
        return Array.FindLast(layouts, layout =>
            layout.File.Loader?.DataType is { } type && (Nullable.GetUnderlyingType(type) ?? type) == wanted
        )
            ?? throw new InvalidOperationException(
                $"{parameter.File.Path}: Load takes '[FromLayout] {wanted.Name} {parameter.Name}', and no layout around it has such data. "
                    + $"Have one inherit DataLayout<{wanted.Name}>."
            );
    }
}
