namespace FileRoutedSaas;

public static class OwnerGuard
{
    public static GuardResult Check([FromGuard] Member member) => member.Role == Role.Owner ? GuardResult.Allow : GuardResult.Forbid;
}
