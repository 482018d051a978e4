public static class ClosedQuick { [ShortCircuit] public static string Get() => "Secret"; }
