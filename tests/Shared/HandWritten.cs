using System.Net.Http.Json;

namespace FileRouting.Testing;

/// <summary>The routes of <c>tests/Fixtures/HandWritten</c>, which must work beside any file routes.</summary>
public static class HandWritten
{
    public static async Task ExpectWorkingAsync(SiteClient site)
    {
        await site.ExpectAsync("/hand/items/1", 200, "item one");
        Assert.Empty((await site.ExpectAsync("/hand/items/2", 404)).Text);
        foreach (var target in (string[])["/hand/items", "/hand/boxes/1"])
        {
            Assert.Equal("hat", (await site.SendAsync("POST", target, JsonContent.Create(new { name = "hat" }))).Text);
            Assert.Equal(415, (await site.SendAsync("POST", target, new StringContent("hat"))).Status);
            var wrong = await site.SendAsync("DELETE", target);
            Assert.Equal((405, ""), (wrong.Status, wrong.Text));
        }

        await site.ExpectAsync("/orders/3", 200, "order 3");
        await site.ExpectAsync("/shelf", 200, "shelf index");
        await site.ExpectAsync("/mvc/shelf/show/4", 200, "shelf 4 /mvc/Shelf");
        await site.ExpectAsync("/terms/two", 200, "classic terms two");
        await site.ExpectAsync("/legacy/5", 200, "legacy 5");
        await site.ExpectAsync("/notes/plain.txt", 200, "static text");
        Assert.Equal("text/javascript", (await site.ExpectAsync("/_framework/blazor.web.js", 200)).Header("Content-Type"));
    }
}
