public static class Closed { public static GuardResult Check() => GuardResult.Forbid; }
