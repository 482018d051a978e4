using FileRouting.IntegrationTests.Browser;

namespace FileRouting.IntegrationTests.Parity;

[Collection(nameof(Twins))]
[Trait(NextFramework.Trait, NextFramework.Name)]
public sealed class TwinRequestTests(Twins twins)
{
    /// <summary>Over HTTP the modes differ only in whether the router is prerendered for an interactive one.</summary>
    public static IEnumerable<object[]> Names =>
        Questions.All.SelectMany(question =>
            (object[][])
                [
                    [question.Name, Mode.Static],
                    [question.Name, Mode.GlobalServer],
                ]
        );

    [Theory, MemberData(nameof(Names))]
    public async Task The_twins_answer_as_the_stock_app_does_unless_the_docs_list_the_difference(string name, Mode mode)
    {
        var question = Questions.All.Single(each => each.Name == name);
        var stockPageAnswersHead = NextFramework.IsChosen;
        if (stockPageAnswersHead && name is "HEAD of a page" or "a method that a page lacks")
        {
            question = question with { StockSays = question.Difference.WeSay, Difference = default };
        }

        var stock = await question.AskAsync(await twins.SharedAsync(Twin.Stock, mode));
        Assert.True(
            stock.Contains(question.StockSays, StringComparison.Ordinal),
            $"The stock app does not say '{question.StockSays}':\n{stock}"
        );

        Compare(question, stock, await question.AskAsync(await twins.SharedAsync(Twin.Adopted, mode)));

        Twins.AssertDocumented("A page with no `@page` and no title");
        Compare(question, WithoutTitle(stock), WithoutTitle(await question.AskAsync(await twins.SharedAsync(Twin.Migrated, mode))));
    }

    private static string WithoutTitle(string answer) =>
        string.Join('\n', answer.Split('\n').Where(line => !line.StartsWith("title ", StringComparison.Ordinal)));

    private static void Compare(Question question, string stock, string ours)
    {
        var report =
            $"Only stock:\n{string.Join('\n', stock.Split('\n').Except(ours.Split('\n')))}\nOnly ours:\n{string.Join('\n', ours.Split('\n').Except(stock.Split('\n')))}";
        if (question.Difference is (not null and var row, var weSay))
        {
            Twins.AssertDocumented(row);
            Assert.True(
                ours.Contains(weSay, StringComparison.Ordinal) && !stock.Contains(weSay, StringComparison.Ordinal),
                $"Only we should say '{weSay}'.\n{report}"
            );
        }
        else
        {
            Assert.True(stock == ours, report);
        }
    }
}
