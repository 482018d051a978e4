using System.Collections;
using System.Globalization;
using Microsoft.AspNetCore.Components.Forms;

namespace FileRouting.Actions;

/// <summary>A model that is being edited, with the errors of its last submit.</summary>
internal sealed class Draft
{
    private readonly ValidationMessageStore messages;

    /// <param name="model">The model.</param>
    /// <param name="start">What it was when the user first saw it, as <see cref="InputWriter"/> writes it.</param>
    /// <param name="namesFields">Whether Blazor's inputs need names, as they do when the browser sends the form.</param>
    public Draft(object model, string start, bool namesFields)
    {
        Start = start;
        Context = new EditContext(model) { ShouldUseFieldIdentifiers = namesFields };
        messages = new ValidationMessageStore(Context);
        Context.OnFieldChanged += (_, changed) =>
        {
            messages.Clear(changed.FieldIdentifier);
            Context.NotifyValidationStateChanged();
        };
    }

    public EditContext Context { get; }

    public string Start { get; }

    /// <summary>The page that it was begun on.</summary>
    public required (string Path, string Query) Place { get; init; }

    /// <summary>The errors that belong to no field.</summary>
    public string Alert { get; private set; } = "";

    /// <summary>Whether the user has been in the form. Blazor hears nothing of the text of a plain field.</summary>
    public bool WasVisited { get; set; }

    public bool HasErrors { get; private set; }

    /// <param name="errors">By the path of their member.</param>
    /// <param name="hasFields">False for a button, which has nowhere else to show them.</param>
    public void Show(IReadOnlyDictionary<string, string[]> errors, bool hasFields)
    {
        messages.Clear();
        var loose = new List<string>();
        foreach (var (path, texts) in errors)
        {
            if (hasFields && FieldAt(path) is { } field)
            {
                messages.Add(field, texts);
            }
            else
            {
                loose.AddRange(texts);
            }
        }

        (Alert, HasErrors) = (string.Join(' ', loose), errors.Count > 0);
        Context.NotifyValidationStateChanged();
    }

    /// <summary>Blazor knows a field by the object that holds it, and by its name or its number there.</summary>
    private FieldIdentifier? FieldAt(string path)
    {
        FieldIdentifier? field = null;
        object? value = Context.Model;
        foreach (var step in FieldTree.Split(path))
        {
            if (value is IList list && int.TryParse(step, CultureInfo.InvariantCulture, out var index) && (uint)index < list.Count)
            {
                (field, value) = (new FieldIdentifier(list, step), list[index]);
            }
            else if (
                value is not (null or IEnumerable or ValueType or IBrowserFile)
                && !InputShape.IsLeaf(value.GetType())
                && InputShape.Of(value.GetType()).Find(step) is { } member
            )
            {
                (field, value) = (new FieldIdentifier(value, member.Name), member.ValueIn(value));
            }
            else
            {
                return null;
            }
        }

        return field;
    }
}
