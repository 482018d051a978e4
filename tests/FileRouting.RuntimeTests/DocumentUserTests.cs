namespace FileRouting.RuntimeTests;

public sealed class DocumentUserTests
{
    /// <summary>Each step is the server's user and the circuit's. A star marks an enhanced navigation, and a dash no circuit.</summary>
    [Theory]
    [InlineData("ada/ada ada/ada*", true)]
    [InlineData("ada/ada bob/ada*", false)]
    [InlineData("ada/ada /ada*", false)]
    [InlineData("ada/- bob/-*", false)]
    [InlineData("bob/ada*", false)]
    [InlineData("ada/ada ada/bob*", false)]
    [InlineData("ada+role/ada ada+role/ada*", true)]
    public void The_document_loads_again_when_either_user_changes(string steps, bool staysAtLastStep)
    {
        var user = new DocumentUser();
        var stays = steps
            .Split(' ')
            .Select(step =>
                step.TrimEnd('*').Split('/') is var names && user.Owns(names[0], names[1] == "-" ? null : names[1], step.EndsWith('*'))
            )
            .ToList();

        Assert.DoesNotContain(false, stays[..^1]);
        Assert.Equal(staysAtLastStep, stays[^1]);
    }
}
