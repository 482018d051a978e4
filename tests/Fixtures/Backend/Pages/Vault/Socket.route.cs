using System.Net.WebSockets;
using Microsoft.AspNetCore.Authorization;

public static class VaultSocket
{
    [AllowAnonymous]
    public static async Task Get(HttpContext context)
    {
        Demo.Trace.Hit("socket");
        using var socket = await context.WebSockets.AcceptWebSocketAsync();
        var buffer = new byte[64];
        var received = await socket.ReceiveAsync(buffer, context.RequestAborted);
        await socket.SendAsync(buffer[..received.Count], WebSocketMessageType.Text, true, context.RequestAborted);
        await socket.CloseAsync(WebSocketCloseStatus.NormalClosure, null, context.RequestAborted);
    }
}
