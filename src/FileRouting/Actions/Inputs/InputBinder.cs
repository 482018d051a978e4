using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using Microsoft.AspNetCore.Components.Forms;

namespace FileRouting.Actions;

/// <summary>Makes a new input from the fields of a form, and validates it.</summary>
internal sealed class InputBinder
{
    private readonly Dictionary<string, string[]> errors = [];
    private readonly bool isWhole;

    private InputBinder(bool isWhole) => this.isWhole = isWhole;

    /// <summary>The input is null when it could not be made, and then there is an error.</summary>
    /// <exception cref="RouteStatusException">The form is past a limit.</exception>
    public static (object? Input, Dictionary<string, string[]> Errors) Bind(Type type, FormFields fields)
    {
        var binder = new InputBinder(fields.IsWhole);
        var input = binder.ReadObject(type, FieldTree.Read(type, fields), "");
        if (input is not null)
        {
            InputValidator.Validate(input, type, binder.errors);
        }

        return (input, binder.errors);
    }

    private static string Expected(Type type) =>
        CultureText.IsNumber(type) ? (Type.GetTypeCode(type) < TypeCode.Single ? "a whole number" : "a number")
        : type == typeof(DateOnly) || type == typeof(DateTime) || type == typeof(DateTimeOffset) ? "a date"
        : type == typeof(TimeOnly) ? "a time"
        : "a valid value";

    private object? ReadObject(Type type, FieldNode node, string path)
    {
        var shape = InputShape.Of(type);
        var values = Array.ConvertAll(shape.Members, member =>
        {
            var inner = InputValidator.Join(path, member.Name);
            var value = Read(member.Type, node.Children.GetValueOrDefault(member.Name), inner, member);
            if (value is null && member.IsRequired)
            {
                errors.TryAdd(inner, [InputValidator.Missing(member)]);
            }

            return value;
        });
        try
        {
            return shape.Record.Make(values);
        }
        catch (Exception error) when (error is ArgumentException or ValidationException or NullReferenceException)
        {
            // The input's own code has refused a value. Its message was not written for the user.
            errors[""] = ["The form is not valid."];
            return null;
        }
    }

    /// <summary>Null keeps the member's default, and <see cref="RecordShape.Null"/> makes it null.</summary>
    private object? Read(Type type, FieldNode? node, string path, InputMember member)
    {
        // With no script, a checkbox that is off and a list with nothing chosen send nothing at all.
        var mayBeOff = !isWhole && type == member.Type && node is not { IsFromField: true };
        if (type == typeof(bool) && (mayBeOff || node is null))
        {
            return false;
        }

        if (node is { IsNull: true })
        {
            return type.IsValueType && Nullable.GetUnderlyingType(type) is null ? null : RecordShape.Null;
        }

        if (Lists.ItemTypeOf(type) is { } itemType)
        {
            var isUnchosen = mayBeOff && InputShape.IsLeaf(itemType) && node?.Children.Values.Any(item => item.IsFromField) != true;
            return Lists.Make(type, node is null || isUnchosen ? [] : ReadItems(itemType, node, path, member));
        }

        return node is null ? null
            : type == typeof(IBrowserFile) ? node.Files.FirstOrDefault()
            : InputShape.IsLeaf(type) ? ReadValue(type, node, path, member)
            : ReadObject(type, node, path);
    }

    /// <summary>The items come from numbered fields, or from one name that is given again and again.</summary>
    private List<object?> ReadItems(Type itemType, FieldNode list, string path, InputMember member)
    {
        var repeated = list
            .Texts.Where(text => list.IsFromField && text.Length > 0)
            .Select(text => new FieldNode { IsFromField = true, Texts = { text } });
        var uploads = list.Files.Select(file => new FieldNode { Files = { file } });
        var nodes = list.Children.OrderBy(item => (int)item.Key).Select(item => item.Value).Concat(repeated).Concat(uploads);
        var items = new List<object?>();
        foreach (var node in nodes)
        {
            // A repeated name is one field, so its error belongs to the list.
            var itemPath = list.IsFromField ? path : InputValidator.Join(path, items.Count);
            var item = Read(itemType, node, itemPath, member);
            if (item is null)
            {
                errors.TryAdd(itemPath, [InputValidator.Missing(member)]);
            }
            else
            {
                items.Add(item == RecordShape.Null ? null : item);
            }
        }

        return items;
    }

    private object? ReadValue(Type type, FieldNode node, string path, InputMember member)
    {
        var plain = Nullable.GetUnderlyingType(type) ?? type;

        // A checkbox may follow a hidden field of the same name, which says false.
        var text = (plain == typeof(bool) ? node.Texts.FindLast(each => each.Length > 0) : node.Texts.FirstOrDefault()) ?? "";
        if (plain == typeof(string))
        {
            // A blank field has no text, which a rule such as [EmailAddress] would refuse.
            var isLeftOut =
                text.Length == 0 && node.IsFromField && member.Type == type && member.Nullability.ReadState == NullabilityState.Nullable;
            return isLeftOut ? RecordShape.Null : text;
        }

        if (text.Length == 0 || (node.IsFromField && string.IsNullOrWhiteSpace(text)))
        {
            if (type == plain && type.IsValueType && type != typeof(bool))
            {
                errors.TryAdd(path, [InputValidator.Missing(member)]);
                return null;
            }

            return type == typeof(bool) ? false : RecordShape.Null;
        }

        var culture = node.IsFromField ? CultureInfo.CurrentCulture : CultureInfo.InvariantCulture;
        var value = plain == typeof(bool) && text == "on" ? true : CultureText.Read(text, plain, culture);
        if (value is null)
        {
            errors.TryAdd(path, [$"The {member.Label} field must be {Expected(plain)}."]);
        }

        return value;
    }
}
