// The .NET apps do not compress either.
module.exports = { compress: false, outputFileTracingRoot: require("path").dirname(__dirname) };
