using System.Text.Json.Serialization;

namespace FileRoutedApi;

// Native AOT cannot find types by reflection. List here each one that an endpoint takes or returns as JSON.
[JsonSerializable(typeof(Todo[]))]
[JsonSerializable(typeof(TodoInput))]
[JsonSerializable(typeof(ApiLinks))]
[JsonSerializable(typeof(Stats))]
[JsonSerializable(typeof(HttpValidationProblemDetails))]
internal sealed partial class ApiJson : JsonSerializerContext;
