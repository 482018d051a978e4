namespace Demo;

public static class SeatGuard
{
    public static GuardResult<int> Check([FromGuard] Member member) => member.Team.Length;
}
