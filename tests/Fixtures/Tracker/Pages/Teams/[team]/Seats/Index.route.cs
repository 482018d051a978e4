namespace Demo;

public static class Seats
{
    public static string Get([FromGuard] Member member, [FromGuard] int seats) => $"{member.Team} {seats}";

    public static string Put([FromGuard] Member member, Member body) => $"{member.Team} {body.Team}";
}
