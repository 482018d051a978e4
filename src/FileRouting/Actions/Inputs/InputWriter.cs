using System.Collections;
using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Components.Forms;

namespace FileRouting.Actions;

/// <summary>
/// Writes an input as a query string, the same in every culture, such as <c>Title=Tea&amp;Lines=&amp;Lines[0]=&amp;Lines[0].Price=1.5&amp;Due</c>.
/// A list or an object has a pair of its own, since it may be empty. A name with no <c>=</c> is null.
/// </summary>
internal sealed class InputWriter
{
    private readonly StringBuilder text = new();
    private readonly FormFields fields;

    private InputWriter(FormFields fields) => this.fields = fields;

    /// <exception cref="InvalidOperationException">A form cannot fill its type, or it holds itself.</exception>
    public static FormFields Write(object input)
    {
        var writer = new InputWriter(new FormFields { Action = input.GetType().FullName!, IsWhole = true });
        writer.WriteMembers(input, input.GetType(), "", depth: 1);
        writer.fields.Model = writer.text.ToString();
        return writer.fields;
    }

    private void WriteMembers(object owner, Type type, string prefix, int depth)
    {
        foreach (var member in InputShape.Of(type).Members)
        {
            Write(member.ValueIn(owner), member.Type, prefix + member.Name, depth);
        }
    }

    private void Write(object? value, Type type, string path, int depth)
    {
        if (depth > InputShape.MaxDepth)
        {
            throw new InvalidOperationException(
                $"{fields.Action} is nested more than {InputShape.MaxDepth} levels deep, or holds itself, at {path}. Send an id in the place of the object."
            );
        }

        if (value is IBrowserFile file)
        {
            fields.Files.Add((path, file));
            return;
        }

        text.Append(text.Length == 0 ? "" : "&").Append(path).Append(value is null ? "" : "=");
        if (value is null)
        {
            return;
        }

        if (InputShape.IsLeaf(type))
        {
            text.Append(Uri.EscapeDataString(ValueText.Format(value)));
        }
        else if (Lists.ItemTypeOf(type) is { } itemType)
        {
            foreach (var (index, item) in ((IEnumerable)value).Cast<object?>().Index())
            {
                Write(item, itemType, string.Create(CultureInfo.InvariantCulture, $"{path}[{index}]"), depth + 1);
            }
        }
        else
        {
            WriteMembers(value, type, path + ".", depth + 1);
        }
    }
}
