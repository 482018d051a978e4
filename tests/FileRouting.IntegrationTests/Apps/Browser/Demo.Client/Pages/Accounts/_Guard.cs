public static class AccountGuard
{
    public static async Task<GuardResult> Check(int account = 0)
    {
        await Task.Delay(50);
        return account % 2 == 1 ? GuardResult.Allow : GuardResult.Forbid;
    }
}
