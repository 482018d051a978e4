namespace FileRouting;

/// <summary>
/// Makes a static method of a page, a modal, a layout or a <c>.load.cs</c> file an action. Its first parameter is its input, and the
/// type of that input is how a <see cref="RouteForm{TModel}"/>, a <see cref="RouteButton{TModel}"/> or <see cref="RouteActions"/> finds it.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RouteActionAttribute : Attribute;
