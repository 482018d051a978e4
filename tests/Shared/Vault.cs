namespace FileRouting.Testing;

/// <summary>Crosses one way into the Backend fixture's <c>Pages/Vault</c> with every kind of denial. All that is behind the guard has [AllowAnonymous].</summary>
public static class Vault
{
    /// <summary>What the guard does for each user. The last is not signed in.</summary>
    private static readonly (string User, int Status)[] Denials =
    [
        ("forbid", 403),
        ("hide", 404),
        ("redirect", 302),
        ("throw", 500),
        ("null", 500),
        (null, 401),
    ];

    /// <param name="site">The app.</param>
    /// <param name="way">The kind of request: a method, "modal", "socket" and so on.</param>
    /// <param name="step">What the trace has when the guard allows the request.</param>
    /// <param name="send">Sends the request with these headers.</param>
    public static async Task ExpectGuardedAsync(
        SiteClient site,
        string way,
        string step,
        Func<(string Name, string Value)[], Task<Reply>> send
    )
    {
        // First, so that the row is known to reach its target, and so that a cache would have something to leak.
        var (allowed, ran) = await EnterAsync("friend");
        Assert.Contains(step, ran.Split(' '));
        Assert.True(way == "HEAD" || allowed.Text.Contains("SECRET"), allowed.Text);
        Assert.Equal(
            step == "not-found" ? 404
                : way == "socket" ? 101
                : 200,
            allowed.Status
        );

        foreach (var (user, status) in Denials)
        {
            (var reply, ran) = await EnterAsync(user);

            // A modal that is denied is not there, and the page under it still is.
            Assert.Equal((user, way == "modal" && status != 302 ? 200 : status, ""), (user, reply.Status, ran));
            Assert.DoesNotContain("SECRET", reply.Text);
            Assert.DoesNotContain("private detail", reply.Text);
        }

        async Task<(Reply Reply, string Ran)> EnterAsync(string user)
        {
            var id = Traces.NewId();
            var reply = await send(user is null ? [("X-Trace", id)] : [("X-Trace", id), ("X-User", user)]);
            return (reply, await site.TraceAsync(id));
        }
    }
}
