using System.Collections.ObjectModel;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace FileRouting.Endpoints;

/// <summary>Says only the type of a route value. OpenAPI needs one for each parameter, and the one that MVC makes does not work under Native AOT.</summary>
internal sealed class RouteValueMetadata(Type type) : ModelMetadata(ModelMetadataIdentity.ForType(type))
{
    public override IReadOnlyDictionary<object, object> AdditionalValues => ReadOnlyDictionary<object, object>.Empty;
    public override ModelPropertyCollection Properties => new([]);
    public override IReadOnlyList<object> ValidatorMetadata => [];
    public override BindingSource? BindingSource => BindingSource.Path;
    public override ModelBindingMessageProvider ModelBindingMessageProvider => throw new NotSupportedException();
    public override int Order => 0;
    public override bool IsBindingAllowed => true;
    public override bool IsBindingRequired => true;
    public override bool IsRequired => true;
    public override bool ConvertEmptyStringToNull => false;
    public override bool HasNonDefaultEditFormat => false;
    public override bool HideSurroundingHtml => false;
    public override bool HtmlEncode => false;
    public override bool IsEnum => false;
    public override bool IsFlagsEnum => false;
    public override bool IsReadOnly => false;
    public override bool ShowForDisplay => false;
    public override bool ShowForEdit => false;
    public override bool ValidateChildren => false;
    public override string? BinderModelName => null;
    public override string? DataTypeName => null;
    public override string? Description => null;
    public override string? DisplayFormatString => null;
    public override string? DisplayName => null;
    public override string? EditFormatString => null;
    public override string? NullDisplayText => null;
    public override string? Placeholder => null;
    public override string? SimpleDisplayProperty => null;
    public override string? TemplateHint => null;
    public override Type? BinderType => null;
    public override ModelMetadata? ElementMetadata => null;
    public override IEnumerable<KeyValuePair<EnumGroupAndName, string>>? EnumGroupedDisplayNamesAndValues => null;
    public override IReadOnlyDictionary<string, string>? EnumNamesAndValues => null;
    public override IPropertyFilterProvider? PropertyFilterProvider => null;
    public override Func<object, object?>? PropertyGetter => null;
    public override Action<object, object?>? PropertySetter => null;
}
