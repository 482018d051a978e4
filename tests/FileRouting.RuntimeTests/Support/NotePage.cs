using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.RuntimeTests.Support;

/// <summary>The last line of the journal stands for the note's title in a database.</summary>
internal static class NoteGuard
{
    public static GuardResult<string> Check(string id, RouteOperation operation, Journal journal) =>
        id == "locked" && operation == RouteOperation.Write ? GuardResult.Forbid : journal.Lines.LastOrDefault() ?? id;
}

internal sealed class NotePage : DataPage<string>
{
    public static string Load([FromGuard] string title) => title;

    [RouteAction]
    public static RouteActionResult Save(Rename input, Journal journal)
    {
        journal.Lines.Add(input.Title.ToUpperInvariant());
        return RouteActionResult.Done.WithMessage("Saved");
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.Element(0, "h1", Data);
        builder.OpenComponent<RouteMessage>(1);
        builder.CloseComponent();
        builder.OpenComponent<RouteForm<Rename>>(2);
        builder.AddComponentParameter(3, "Model", new Rename { Title = Data });
        builder.AddComponentParameter(4, "ChildContent", (RenderFragment<Rename>)(input => inner => RenderFields(inner, input)));
        builder.CloseComponent();
    }

    private void RenderFields(RenderTreeBuilder builder, Rename input)
    {
        builder.OpenComponent<InputText>(0);
        builder.AddComponentParameter(1, "Value", input.Title);
        builder.AddComponentParameter(2, "ValueChanged", EventCallback.Factory.Create<string>(this, text => input.Title = text));
        builder.AddComponentParameter(3, "ValueExpression", (System.Linq.Expressions.Expression<Func<string>>)(() => input.Title));
        builder.CloseComponent();
        builder.OpenComponent<ValidationSummary>(4);
        builder.CloseComponent();
    }

    public sealed class Rename
    {
        [Required]
        public string Title { get; set; }
    }
}
