using Microsoft.Playwright;

namespace FileRouting.IntegrationTests.Browser;

[Collection(nameof(DemoApp))]
public sealed class DataTests(DemoApp app)
{
    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_typed_value_a_record_and_a_layouts_data_reach_the_page(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/lists/t7?page=2&day=monday");
        await DemoApp.ArriveAsync(tab, mode, "List 7, page 2");
        await tab.UntilAsync("!document.querySelector('#third[aria-current]')");

        await tab.Page.ClickAsync("#next");
        await tab.ShowsAsync("7 3 Monday", "#values");
        await tab.UntilAsync("location.search == '?page=3&day=Monday' && document.querySelector('#third[aria-current=page]')");

        await tab.FollowAsync("/lists/t7?page=10");
        await tab.ShowsAsync("Failed with 410");
        await tab.FollowAsync("/lists/t7?page=x");
        await tab.ShowsAsync("Failed with 400");
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    [Trait(NextFramework.Trait, NextFramework.Name)]
    public async Task A_redirect_keeps_its_own_fragment_or_else_that_of_the_link(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        foreach (var (link, list) in ((string, int)[])[("/lists/t1?page=11", 2), ("/lists/t1?page=12#end", 3)])
        {
            await tab.FollowAsync(link);
            await DemoApp.ArriveAsync(tab, mode, $"List {list}, page 1");
            await tab.UntilAsync($"location.pathname + location.hash == '/lists/t{list}#end' && scrollY > 0 && window.atHome");
        }
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task A_changed_form_asks_before_a_link_or_a_reload_leaves_it(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/lists/t4");
        await DemoApp.ArriveAsync(tab, mode, "List 4, page 1");
        await tab.Page.ClickAsync("#draft");
        await tab.Page.Keyboard.TypeAsync("x");

        Assert.Equal("confirm Discard?", await AnswerAsync(tab, () => tab.FollowAsync("/welcome"), leaves: false));
        Assert.Equal(
            "beforeunload ",
            await AnswerAsync(tab, () => tab.Page.EvaluateAsync("setTimeout(() => location.reload())"), leaves: false)
        );
        Assert.Equal(("/lists/t4", "x"), (await tab.AddressAsync(), await tab.Page.InputValueAsync("#draft")));

        await AnswerAsync(tab, () => tab.FollowAsync("/welcome"), leaves: true);
        await tab.ShowsAsync("Welcome");

        // Playwright dismisses any further dialog, which would keep the tab where it is.
        await tab.FollowAsync("/lists/t5");
        await tab.ShowsAsync("List 5, page 1");
    }

    [Theory, MemberData(nameof(Modes.All), MemberType = typeof(Modes))]
    public async Task The_page_behind_a_modal_reloads_with_it_and_when_it_closes_after_a_form(Mode mode)
    {
        var tab = await app.HomeAsync(mode);
        await tab.FollowAsync("/posts/behind?modal=edit");
        await DemoApp.ArriveAsync(tab, mode, "Post behind");
        await tab.ShowsAsync((mode != Mode.Static).ToString(), "#editing");

        var stamp = await tab.TextAsync("#stamp");
        await tab.Page.ClickAsync("#again");
        await tab.UntilAsync(async () => await tab.TextAsync("#stamp") != stamp, "the page has reloaded with the modal");

        await tab.Page.ClickAsync("#save");
        await tab.ShowsAsync("saved", "#save");
        stamp = await tab.TextAsync("#stamp");
        await tab.Page.ClickAsync("[data-route-close]");
        await tab.UntilAsync(async () => await tab.TextAsync("#stamp") != stamp, "the page has reloaded on closing");
    }

    /// <summary>Returns the kind and the message of the dialog that an action brings.</summary>
    private static async Task<string> AnswerAsync(Tab tab, Func<Task> action, bool leaves)
    {
        var opened = new TaskCompletionSource<IDialog>();
        tab.Page.Dialog += OnDialog;
        var acting = action();
        await tab.UntilAsync(() => Task.FromResult(opened.Task.IsCompleted), "a dialog opens");
        var dialog = await opened.Task;
        await (leaves ? dialog.AcceptAsync() : dialog.DismissAsync());
        tab.Page.Dialog -= OnDialog;
        await acting;
        return $"{dialog.Type} {dialog.Message}";

        void OnDialog(object sender, IDialog shown) => opened.TrySetResult(shown);
    }
}
