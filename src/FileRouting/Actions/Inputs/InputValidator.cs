using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;

namespace FileRouting.Actions;

/// <summary>
/// Applies DataAnnotations to an input and to all that is inside it. The framework's <c>Validator</c> looks at one level only,
/// and misses the attributes on the parameters of a record.
/// </summary>
internal sealed class InputValidator
{
    private readonly Dictionary<string, string[]> errors;

    private InputValidator(Dictionary<string, string[]> errors) => this.errors = errors;

    /// <summary>Adds to the errors. A member that has one already, because its text could not be read, gets no second.</summary>
    public static void Validate(object input, Type type, Dictionary<string, string[]> errors) =>
        new InputValidator(errors).ValidateObject(input, type, "", depth: 0);

    public static string Join(string path, string member) => path.Length == 0 ? member : $"{path}.{member}";

    public static string Join(string path, int index) => string.Create(CultureInfo.InvariantCulture, $"{path}[{index}]");

    public static string Missing(InputMember member) =>
        (member.Rules is [RequiredAttribute own, ..] ? own : new RequiredAttribute()).FormatErrorMessage(member.Label);

    private static ValidationResult? Apply(ValidationAttribute rule, object? value, ValidationContext context)
    {
        try
        {
            // [Range(typeof(decimal), "0.5", "9.5")] parses its limits once, in the culture of whichever request comes first.
            return rule is RangeAttribute
                ? Cultures.Run(CultureInfo.InvariantCulture, () => rule.GetValidationResult(value, context))
                : rule.GetValidationResult(value, context);
        }
        catch (OverflowException)
        {
            // [Range(1, 9)] converts a long or a double to int first.
            return new ValidationResult(rule.FormatErrorMessage(context.DisplayName));
        }
    }

    private void ValidateObject(object owner, Type type, string path, int depth)
    {
        var (shape, before) = (InputShape.Of(type), errors.Count);
        foreach (var member in shape.Members)
        {
            var (value, inner) = (member.ValueIn(owner), Join(path, member.Name));
            var context = new ValidationContext(owner, member.Label, null, null) { MemberName = member.Name };
            if (
                !errors.ContainsKey(inner)
                && member.Rules.Select(rule => Apply(rule, value, context)).FirstOrDefault(result => result is not null) is { } failure
            )
            {
                Add(inner, failure.ErrorMessage);
            }

            ValidateInside(value, member.Nullability, member, inner, depth + 1);
        }

        // As in the framework, the rules of the whole may count on valid members.
        if (
            errors.Count > before
            || (depth == 0 && errors.Count > 0)
            || Array.Exists(shape.Members, member => errors.ContainsKey(Join(path, member.Name)))
        )
        {
            return;
        }

        var whole = new ValidationContext(owner, type.Name, null, null);
        var results = shape.Rules.Select(rule => Apply(rule, owner, whole)).Concat((owner as IValidatableObject)?.Validate(whole) ?? []);
        foreach (var result in results.OfType<ValidationResult>())
        {
            result.MemberNames.Select(name => Join(path, name)).DefaultIfEmpty("").ToList().ForEach(key => Add(key, result.ErrorMessage));
        }
    }

    private void ValidateInside(object? value, NullabilityInfo declared, InputMember member, string path, int depth)
    {
        if (value is null)
        {
            if (declared.ReadState == NullabilityState.NotNull)
            {
                errors.TryAdd(path, [Missing(member)]);
            }
        }
        else if (depth > InputShape.MaxDepth)
        {
            throw ActionRefusals.TooDeep;
        }
        else if (Lists.ItemTypeOf(declared.Type) is not null)
        {
            foreach (var (index, item) in ((IEnumerable)value).Cast<object?>().Index())
            {
                ValidateInside(item, declared.ElementType ?? declared.GenericTypeArguments[0], member, Join(path, index), depth + 1);
            }
        }
        else if (!InputShape.IsLeaf(declared.Type))
        {
            ValidateObject(value, declared.Type, path, depth);
        }
    }

    private void Add(string path, string? message) =>
        errors[path] = [.. errors.GetValueOrDefault(path) ?? [], message ?? "The form is not valid."];
}
