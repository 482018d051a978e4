using System.Text;

namespace FileRouting.Compiler.Syntax;

/// <summary>Writes compact JSON. System.Text.Json is not one of the assemblies that every MSBuild host lets a task bind to.</summary>
internal sealed class JsonText(StringBuilder json)
{
    private bool needsComma;

    public JsonText()
        : this(new StringBuilder()) { }

    public JsonText Open(char bracket)
    {
        Separate().Append(bracket);
        needsComma = false;
        return this;
    }

    public JsonText Close(char bracket)
    {
        json.Append(bracket);
        needsComma = true;
        return this;
    }

    public JsonText Key(string name)
    {
        Text(name);
        json.Append(':');
        needsComma = false;
        return this;
    }

    public JsonText Raw(string value)
    {
        Separate().Append(value);
        return this;
    }

    public JsonText Text(string? value)
    {
        if (value is null)
        {
            return Raw("null");
        }

        CSharpText.AppendLiteral(Separate(), value);
        return this;
    }

    /// <summary>Front matter. The runtime needs its dates told apart from text, and <c>routes.json</c> does not.</summary>
    public JsonText Yaml(YamlNode node, bool markDates)
    {
        if (!node.IsCollection)
        {
            return node.Kind switch
            {
                YamlKind.Null => Raw("null"),
                YamlKind.Flag => Raw(node.Text.ToLowerInvariant()),
                YamlKind.Number => Raw(YamlNode.NumberOf(node.Text)!),
                YamlKind.Date when markDates => Open('{').Key("$date").Text(YamlNode.DateOf(node.Text)).Close('}'),
                YamlKind.Date => Text(YamlNode.DateOf(node.Text)),
                _ => Text(node.Text),
            };
        }

        Open(node.Kind == YamlKind.Map ? '{' : '[');
        foreach (var item in node.Items)
        {
            if (node.Kind == YamlKind.Map)
            {
                Key(item.Key);
            }

            Yaml(item, markDates);
        }

        return Close(node.Kind == YamlKind.Map ? '}' : ']');
    }

    public override string ToString() => json.ToString();

    private StringBuilder Separate()
    {
        if (needsComma)
        {
            json.Append(',');
        }

        needsComma = true;
        return json;
    }
}
