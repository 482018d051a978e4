public static class Who
{
    public static string Get([FromGuard] Member member) => member.Team;
}
